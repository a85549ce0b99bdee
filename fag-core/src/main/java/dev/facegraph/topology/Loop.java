package dev.facegraph.topology;

import dev.facegraph.topology.internal.LoopHandle;
import java.util.List;

/** One connected boundary of a face: a closed chain of half-edges, or a single vertex. */
public sealed interface Loop permits LoopHandle {
    Face face();

    default boolean isOuter() {
        return equals(face().outerLoop());
    }

    /** Returns the half-edges in order; none if the loop is a single vertex. */
    List<HalfEdge> halfEdges();

    /** Returns the start of each half-edge, or the single vertex. */
    List<Vertex> vertices();
}
