package dev.facegraph.measure;

import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceMesh;
import dev.facegraph.measure.internal.Mesher;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Triangles that stand for a solid's skin, to a stated tolerance. Neighboring faces share the points of their edges, so
 * the mesh has no cracks: each side of a triangle is matched by one that runs the other way. Immutable.
 */
public final class Tessellation {
    private static final double DEFAULT_SHARE_OF_DIAGONAL = 5e-4;

    private final Solid solid;
    private final double tolerance;
    private final List<Vec3> points;
    private final List<FaceMesh> faces;
    private final int[][] polylines;

    /**
     * A triangle, counter-clockwise seen from outside.
     *
     * @param a the index in {@link #points} of its first corner; {@code b} and {@code c} likewise
     * @param normalA the exact surface's outward unit normal at the first corner; the others likewise
     */
    public record Triangle(Face face, int a, int b, int c, Vec3 normalA, Vec3 normalB, Vec3 normalC) {}

    private Tessellation(Solid solid, double tolerance) {
        Mesher mesher = new Mesher(solid, tolerance);
        this.solid = solid;
        this.tolerance = tolerance;
        this.points = mesher.points();
        this.faces = mesher.faces();
        this.polylines = mesher.polylines();
    }

    /** Tessellates to 1/2000 of the diagonal of the solid's bounding box. */
    public static Tessellation of(Solid solid) {
        return of(
                solid,
                Math.max(
                        Tolerance.DEFAULT.linear(),
                        DEFAULT_SHARE_OF_DIAGONAL * Extents.box(solid).diagonal()));
    }

    /**
     * Tessellates so that no triangle lies further from its face than the tolerance, in millimeters, beyond what gaps
     * the solid's own edges have. However coarse the tolerance, a full circle gets at least 24 sides.
     *
     * @throws IllegalArgumentException if the tolerance is not positive
     * @throws ModelingException if that would take more than two million points, or than the heap can hold
     */
    public static Tessellation of(Solid solid, double tolerance) {
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("a mesh tolerance must be positive, not " + tolerance);
        }
        return new Tessellation(solid, tolerance);
    }

    /** Returns the tolerance that was asked for, or the default, in millimeters. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns the points, each once. The first are the solid's vertices, at their own indices. */
    public List<Vec3> points() {
        return points;
    }

    /** Counts the triangles without listing them. */
    public int triangleCount() {
        return faces.stream().mapToInt(FaceMesh::triangleCount).sum();
    }

    /** Returns all the triangles, face by face. The list is made on each call. */
    public List<Triangle> triangles() {
        List<Triangle> all = new ArrayList<>(triangleCount());
        for (Face face : solid.faces()) all.addAll(triangles(face));
        return Collections.unmodifiableList(all);
    }

    /** Returns the triangles of one of the solid's faces. */
    public List<Triangle> triangles(Face face) {
        FaceMesh mesh = faces.get(StoredSolid.indexIn(solid, face));
        List<Triangle> triangles = new ArrayList<>(mesh.triangleCount());
        for (int i = 0; i < 3 * mesh.triangleCount(); i += 3) {
            triangles.add(new Triangle(
                    face,
                    mesh.point(i),
                    mesh.point(i + 1),
                    mesh.point(i + 2),
                    mesh.normal(i),
                    mesh.normal(i + 1),
                    mesh.normal(i + 2)));
        }
        return Collections.unmodifiableList(triangles);
    }

    /** Returns the points of the mesh along one of the solid's edges, from its start to its end. */
    public List<Vec3> polyline(Edge edge) {
        return Arrays.stream(polylines[StoredSolid.indexIn(solid, edge)])
                .mapToObj(points::get)
                .toList();
    }

    /** Returns the volume that the triangles enclose. {@link MassProperties} gives the solid's own. */
    public double volume() {
        double sum = 0;
        for (Triangle triangle : triangles()) {
            Vec3 a = points.get(triangle.a).minus(points.get(0));
            sum += a.dot(points.get(triangle.b)
                    .minus(points.get(0))
                    .cross(points.get(triangle.c).minus(points.get(0))));
        }
        return sum / 6;
    }
}
