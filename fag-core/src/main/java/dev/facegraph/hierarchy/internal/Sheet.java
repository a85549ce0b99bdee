package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.NurbsSurface;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An untrimmed surface, and which side of it is outside. */
final class Sheet {
    private static final double[][] PROBES = {{0.5, 0.5}, {0.1, 0.1}, {0.85, 0.15}, {0.8, 0.9}, {0.15, 0.7}};

    /** Normals that differ by less than this are taken to agree, once the points do. */
    private static final double SAME_NORMAL = 0.01;

    final Surface surface;
    final boolean sameSense;

    /** The face that it came from, as it was; a side of the stock has none. */
    final @Nullable FaceRegion original;

    /** Holds the whole surface if that is a spline, onto which it is slow to project. */
    private final @Nullable Box hull;

    Sheet(Surface surface, boolean sameSense, @Nullable FaceRegion original) {
        this.surface = surface;
        this.sameSense = sameSense;
        this.original = original;
        this.hull = surface instanceof NurbsSurface spline ? Box.around(spline.controlPoints()) : null;
    }

    boolean isAnalytic() {
        return surface instanceof Plane
                || surface instanceof Cylinder
                || surface instanceof Cone
                || surface instanceof Sphere
                || surface instanceof Torus;
    }

    Vec3 normal(Vec3 point) {
        Vec3 normal = surface.normal(point);
        return sameSense ? normal : normal.negate();
    }

    /** The distance along the outward normal. Beyond the edge of a spline it is less than the true distance. */
    double height(Vec3 point) {
        double height;
        if (surface instanceof Plane plane) {
            height = plane.height(point);
        } else if (surface instanceof Cylinder cylinder) {
            height = point.minus(cylinder.frame().origin())
                            .across(cylinder.frame().z())
                            .length()
                    - cylinder.radius();
        } else {
            Uv at = surface.project(point);
            height = point.minus(surface.point(at.u(), at.v())).dot(surface.normal(at.u(), at.v()));
        }
        return sameSense ? height : -height;
    }

    boolean holds(Vec3 point, double slack) {
        return mayReach(point, slack) && surface.distance(point) <= slack;
    }

    /** A quick test that is never wrongly false. */
    boolean mayReach(Vec3 point, double distance) {
        return hull == null || hull.grown(distance).contains(point);
    }

    /** Whether both are one surface with the material on one side. */
    boolean same(Sheet other, double slack) {
        if (surface.getClass() != other.surface.getClass()) return false;
        if (sameSense == other.sameSense && surface.equals(other.surface)) return true;
        return isAnalytic() && liesOn(other, slack) && other.liesOn(this, slack);
    }

    private boolean liesOn(Sheet other, double slack) {
        if (original == null) return true;
        for (double[] probe : PROBES) {
            Vec3 point = surface.point(
                    original.uRange().at(probe[0]), original.vRange().at(probe[1]));
            if (!other.holds(point, slack) || normal(point).distance(other.normal(point)) > SAME_NORMAL) return false;
        }
        return true;
    }

    /**
     * The region inside some loops. Regions belong to faces of solids, so the loops are closed up into a solid of no
     * thickness, whose back face is the front one reversed.
     */
    FaceRegion region(List<List<Side>> loops, Tolerance tolerance) {
        Set<Side> used = new HashSet<>();
        loops.forEach(used::addAll);
        SolidBuilder builder = new SolidBuilder();
        Map<Joint, Integer> vertices = new HashMap<>();
        Map<Arc, Integer> edges = new HashMap<>();
        for (boolean front : new boolean[] {true, false}) {
            int face = builder.face(surface, sameSense == front);
            for (List<Side> loop : loops) {
                List<Side> sides = front ? loop : Side.reversed(loop);
                int[] chain = new int[sides.size()];
                for (int i = 0; i < chain.length; i++) {
                    int edge = edges.computeIfAbsent(
                            sides.get(i).arc(),
                            arc -> builder.edge(
                                    vertices.computeIfAbsent(arc.start, joint -> builder.vertex(joint.point)),
                                    vertices.computeIfAbsent(arc.end, joint -> builder.vertex(joint.point)),
                                    arc.span));
                    chain[i] = SolidBuilder.halfEdge(edge, sides.get(i).forward());
                }
                builder.loop(face, chain);
            }
            // The front face uses both sides of a seam, so the back one needs a copy.
            for (Side side : used) {
                if (used.contains(side.twin())) edges.remove(side.arc());
            }
        }
        Solid pillow = builder.build(tolerance);
        return FaceRegion.of(pillow, pillow.faces().get(0));
    }
}
