package dev.facegraph.nonmanifold;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.internal.cells.Complex;
import dev.facegraph.modeling.internal.cells.Segments;
import dev.facegraph.topology.ModelingException;

/** What the three groups of Euler operators share. Each operator checks everything before it changes anything. */
abstract class Operators {
    final Cells cells;
    final Complex complex;
    final double tolerance;

    Operators(Cells cells) {
        this.cells = cells;
        complex = cells.complex;
        tolerance = cells.tolerance.linear();
    }

    final int newVertex(Vec3 point) {
        return complex.addVertex(point, complex.vertexLabels.fresh());
    }

    final int newEdge(int start, int end) {
        return complex.addEdge(start, end, null, complex.edgeLabels.fresh());
    }

    static void requireFinite(Vec3 point) {
        if (!point.isFinite()) throw new ModelingException("a vertex must be at a finite point, not " + point);
    }

    /** Refuses a new straight edge that has no length, or lies on another at the vertex. */
    final void requireRoom(int vertex, Vec3 target) {
        requireFinite(target);
        Vec3 start = complex.point(vertex);
        requireOfVertex(
                start.distance(target) > tolerance, vertex, "is at that point, so the edge would have no length");
        for (int course : complex.coursesLeaving(vertex)) {
            Vec3 far = complex.point(complex.origin(course ^ 1));
            boolean overlaps = Segments.distance(target, start, far) <= tolerance
                    || Segments.distance(far, start, target) <= tolerance;
            requireOfEdge(complex.curve(course >> 1) != null || !overlaps, course >> 1, "already runs that way");
        }
    }

    /** Refuses a vertex that has anything but the given number of edge ends. */
    final void requireDegree(int vertex, int degree, String fault) {
        requireOfVertex(
                complex.coursesLeaving(vertex).length == degree && complex.loneUses(vertex).length == 0, vertex, fault);
    }

    final void requireOfVertex(boolean holds, int vertex, String fault) {
        require(holds, "vertex", complex.vertexLabels.id(vertex), fault);
    }

    final void requireOfEdge(boolean holds, int edge, String fault) {
        require(holds, "edge", complex.edgeLabels.id(edge), fault);
    }

    final void requireOfFace(boolean holds, int face, String fault) {
        require(holds, "face", complex.faceLabels.id(face), fault);
    }

    private static void require(boolean holds, String kind, String id, String fault) {
        if (!holds) throw new ModelingException(kind + " " + id + " " + fault, id);
    }
}
