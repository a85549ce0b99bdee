package dev.facegraph.topology;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.topology.internal.HalfEdgeHandle;

/** One side of an edge: its use by the loop that has the face on its left. */
public sealed interface HalfEdge permits HalfEdgeHandle {
    /** Returns the edge that this is a side of. */
    Edge edge();

    /** Tells whether this side runs from its edge's start to its end. */
    boolean forward();

    /** Returns the other side of the same edge. */
    HalfEdge twin();

    /** Returns the half-edge of the same loop that starts where this one ends. */
    HalfEdge next();

    /** Returns the half-edge of the same loop that ends where this one starts. */
    HalfEdge previous();

    /** Returns the loop that this side is part of. */
    Loop loop();

    /** Returns the face on the left, seen from outside. */
    Face face();

    /** Returns the vertex that this side leaves. */
    Vertex start();

    /** Returns the vertex that this side reaches. */
    Vertex end();

    /** Returns the geometry, running from {@link #start} to {@link #end}. */
    CurveSpan span();
}
