package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * One side of a triangle of a {@link Triangulation}, with the triangle on its left. It carries its own vector, on a
 * lattice of whole numbers: so turns are decided exactly, and a triangulation can wrap round a cylinder or a torus.
 */
final class Arc {
    /** A corner of triangles. Where the lattice wraps, its place is known only up to whole periods. */
    static final class Node {
        /** The {@link #point} of a node that has none in the mesh yet. */
        static final int UNUSED = -1;

        final long x;
        final long y;

        @Nullable
        Arc leaving;

        int point = UNUSED;
        boolean onBoundary;
        Chart.@Nullable Pole pole;

        @Nullable
        Vec3 position;

        @Nullable
        Vec3 normal;

        Node(long x, long y) {
            this.x = x;
            this.y = y;
        }
    }

    Node from;
    long dx;
    long dy;

    /** The next side of the triangle; the arc itself on the outside of the frame, where there is no triangle. */
    Arc next = this;

    Arc twin = this;

    /** Whether the arc is part of the boundary, and may not be flipped. */
    boolean fixed;

    /** How many more boundary segments run along this arc than against it. */
    int crossing;

    /** The number of a boundary segment that the arc is part of. */
    int segment;

    /** The winding number of the boundary about the arc's triangle. */
    int winding;

    private Arc(Node from, long dx, long dy) {
        this.from = from;
        this.dx = dx;
        this.dy = dy;
        from.leaving = this;
    }

    /** Makes an arc and its twin. */
    static Arc between(Node from, Node to, long dx, long dy) {
        Arc arc = new Arc(from, dx, dy);
        arc.twin = new Arc(to, -dx, -dy);
        arc.twin.twin = arc;
        return arc;
    }

    static void triangle(Arc a, Arc b, Arc c, int winding) {
        a.next = b;
        b.next = c;
        c.next = a;
        a.winding = winding;
        b.winding = winding;
        c.winding = winding;
    }

    Node to() {
        return twin.from;
    }

    /** The arc that leaves the same node next, counter-clockwise. */
    Arc turned() {
        return next.next.twin;
    }

    boolean isOutside() {
        return next == this;
    }

    /** Positive if the vector points to the arc's left. */
    long cross(long x, long y) {
        return dx * y - dy * x;
    }

    /** Twice the area of the arc's triangle. */
    long area() {
        return cross(next.dx, next.dy);
    }

    /** Whether the two triangles at this arc make a strictly convex quadrilateral. */
    boolean canFlip() {
        return next.next.cross(twin.next.dx, twin.next.dy) > 0 && twin.next.next.cross(next.dx, next.dy) > 0;
    }

    /** Becomes the quadrilateral's other diagonal, running from the right to the left of the present one. */
    void flip() {
        Arc toLeft = next;
        Arc fromLeft = next.next;
        Arc toRight = twin.next;
        Arc fromRight = twin.next.next;
        from.leaving = toRight;
        twin.from.leaving = toLeft;
        from = fromRight.from;
        twin.from = fromLeft.from;
        setVector(fromRight.dx + toLeft.dx, fromRight.dy + toLeft.dy);
        triangle(this, fromLeft, toRight, winding);
        triangle(twin, fromRight, toLeft, winding);
    }

    void setVector(long x, long y) {
        dx = x;
        dy = y;
        twin.dx = -x;
        twin.dy = -y;
    }
}
