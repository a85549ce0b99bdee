package dev.facegraph.topology;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.topology.internal.EdgeHandle;
import java.util.List;

/** An arc of the graph. Its two faces may be one (a seam), and so may its two vertices (a full circle). */
public sealed interface Edge extends Element permits EdgeHandle {
    /** Returns the side that runs from {@link #start} to {@link #end}. */
    HalfEdge halfEdge();

    /** Returns the geometry, running from {@link #start} to {@link #end}. */
    CurveSpan span();

    default Vertex start() {
        return halfEdge().start();
    }

    default Vertex end() {
        return halfEdge().end();
    }

    /** Returns the face on the left of the edge, seen from outside. */
    default Face left() {
        return halfEdge().face();
    }

    default Face right() {
        return halfEdge().twin().face();
    }

    /** Returns the start and the end. */
    default List<Vertex> vertices() {
        return List.of(start(), end());
    }

    /** Returns the left face and the right. */
    default List<Face> faces() {
        return List.of(left(), right());
    }

    /** Returns the four wings: the edges before and after this one in its left face, then in its right. */
    default List<Edge> edges() {
        HalfEdge left = halfEdge();
        HalfEdge right = left.twin();
        return List.of(
                left.previous().edge(),
                left.next().edge(),
                right.previous().edge(),
                right.next().edge());
    }
}
