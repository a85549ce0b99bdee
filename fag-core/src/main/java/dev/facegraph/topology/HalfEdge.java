package dev.facegraph.topology;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.topology.internal.HalfEdgeHandle;

/** One side of an edge: its use by the loop that has the face on its left. */
public sealed interface HalfEdge permits HalfEdgeHandle {
    Edge edge();

    /** Tells whether this side runs from its edge's start to its end. */
    boolean forward();

    /** Returns the other side of the same edge. */
    HalfEdge twin();

    HalfEdge next();

    HalfEdge previous();

    Loop loop();

    Face face();

    Vertex start();

    default Vertex end() {
        return twin().start();
    }

    /** Returns the geometry, running from {@link #start} to {@link #end}. */
    default CurveSpan span() {
        return forward() ? edge().span() : edge().span().reversed();
    }
}
