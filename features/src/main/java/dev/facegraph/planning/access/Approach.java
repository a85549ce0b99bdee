package dev.facegraph.planning.access;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.BoxTree;
import dev.facegraph.planning.Tool;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The finished part, seen along the direction in which tools enter. It tells whether the pieces of a tool's body stay
 * out of the material. For one thread.
 */
public final class Approach {
    /** How much wider than its tool a holder is taken to be, on each side, in millimeters. */
    public static final double HOLDER_MARGIN = 10;

    private final PartMesh mesh;
    private final Frame frame;
    private final List<Vec3> points;
    private final BoxTree faces;
    private final @Nullable BoxTree[] triangles;
    private int lastFace = -1;
    private int lastTriangle;

    /** Coordinates here have z up, toward the spindle. */
    Approach(PartMesh mesh, Vec3 direction) {
        this.mesh = mesh;
        this.frame = Frame.of(Vec3.ZERO, direction.negate());
        this.points = mesh.points().stream().map(frame::local).toList();
        List<Box> boxes = new ArrayList<>();
        for (Face face : mesh.solid().faces()) {
            boxes.add(Box.around(
                    mesh.whole(face).limits().stream().map(frame::local).toList()));
        }
        this.faces = new BoxTree(boxes);
        this.triangles = new BoxTree[boxes.size()];
    }

    /** The depth of the part's nearest point. */
    public double top() {
        return -faces.bounds().max().z();
    }

    /** Whether a cylinder from the spindle, whose flat end is centered on the point, is free of the part. */
    public boolean isClear(Vec3 end, double radius) {
        return !meets(Probe.shank(end, radius), face -> true);
    }

    /** Whether the holder is free of the part when the tool's tip is at the point. */
    public boolean holderClears(Tool tool, Vec3 tip) {
        return isClear(tip.plus(tool.reach(), frame.z()), tool.neck() / 2 + HOLDER_MARGIN);
    }

    public boolean isFree(List<Probe> body) {
        return !meets(body, face -> true);
    }

    /** Whether a probe cuts into one of the faces whose indices pass the filter. */
    public boolean meets(List<Probe> body, IntPredicate filter) {
        for (Probe probe : body) {
            if (meets(probe, filter)) return true;
        }
        return false;
    }

    private boolean meets(Probe probe, IntPredicate filter) {
        Vec3 end = frame.local(probe.end());
        // Probes come in runs near each other, so what stopped the last one is likely to stop this one.
        if (lastFace >= 0 && filter.test(lastFace) && meets(probe, end, lastFace, lastTriangle)) return true;
        Box box = box(end, probe);
        for (int face : faces.overlapping(box)) {
            if (!filter.test(face)) continue;
            for (int index : triangles(face).overlapping(box)) {
                if (meets(probe, end, face, index)) {
                    lastFace = face;
                    lastTriangle = index;
                    return true;
                }
            }
        }
        return false;
    }

    private boolean meets(Probe probe, Vec3 end, int face, int triangle) {
        double slack = mesh.slack(face);
        double radius = Math.max(0, probe.radius() - slack);
        ToolFacet facet = facet(face, triangle, end);
        if (facet.isBeside(radius)) return false;
        Vec3 nearest = facet.nearestToAxisBetween(slack, probe.height() - slack);
        return (nearest != null && nearest.dot(nearest) <= radius * radius)
                || (probe.round() && facet.isWithin(radius));
    }

    /** The level step from a flat probe's axis to the nearest material inside it, if there is any. */
    public Optional<Vec3> nearestInside(Probe probe) {
        // A near wall is found among a few triangles, where the whole disc may hold thousands.
        for (double share : new double[] {0.125, 0.25, 0.5, 1}) {
            Optional<Vec3> nearest = nearestOfAll(Probe.disc(probe.end(), share * probe.radius(), probe.height()));
            if (nearest.isPresent()) return nearest;
        }
        return Optional.empty();
    }

    private Optional<Vec3> nearestOfAll(Probe probe) {
        Vec3 local = frame.local(probe.end());
        Box box = box(local, probe);
        Vec3 best = null;
        for (int face : faces.overlapping(box)) {
            double slack = mesh.slack(face);
            for (int index : triangles(face).overlapping(box)) {
                Vec3 nearest = facet(face, index, local).nearestToAxisBetween(slack, probe.height() - slack);
                if (nearest == null || nearest.length() > probe.radius() - slack) continue;
                if (best == null || nearest.length() < best.length()) best = nearest;
            }
        }
        return best == null ? Optional.empty() : Optional.of(frame.vector(best.x(), best.y(), 0));
    }

    private Box box(Vec3 end, Probe probe) {
        double radius = probe.radius();
        double bottom = probe.round()
                ? end.z() - radius
                : end.z() + mesh.solid().tolerance().linear();
        double top = end.z() + Math.max(probe.height(), probe.round() ? radius : 0);
        return new Box(
                new Vec3(end.x() - radius, end.y() - radius, bottom),
                new Vec3(end.x() + radius, end.y() + radius, Math.max(bottom, top)));
    }

    private ToolFacet facet(int face, int index, Vec3 origin) {
        int[] corners = mesh.corners(face);
        return new ToolFacet(
                points.get(corners[3 * index]).minus(origin),
                points.get(corners[3 * index + 1]).minus(origin),
                points.get(corners[3 * index + 2]).minus(origin));
    }

    private BoxTree triangles(int face) {
        BoxTree tree = triangles[face];
        if (tree != null) return tree;
        List<Box> boxes = new ArrayList<>();
        for (int i = 0; i < mesh.corners(face).length / 3; i++) {
            ToolFacet facet = facet(face, i, Vec3.ZERO);
            boxes.add(new Box(facet.a(), facet.a()).including(facet.b()).including(facet.c()));
        }
        tree = new BoxTree(boxes);
        triangles[face] = tree;
        return tree;
    }
}
