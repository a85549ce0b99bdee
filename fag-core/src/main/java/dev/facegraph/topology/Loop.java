package dev.facegraph.topology;

import dev.facegraph.topology.internal.LoopHandle;
import java.util.List;

/** One connected boundary of a face: a closed chain of half-edges, or a single vertex. */
public sealed interface Loop permits LoopHandle {
    /** Returns the face that the loop bounds. */
    Face face();

    /** Tells whether this is its face's {@link Face#outerLoop}. */
    boolean isOuter();

    /** Returns the half-edges in order; none if the loop is a single vertex. */
    List<HalfEdge> halfEdges();

    /** Returns the start of each half-edge, or the single vertex. */
    List<Vertex> vertices();
}
