package dev.facegraph.nonmanifold;

import java.util.List;

/**
 * A vertex as one surface or one wire sees it: the edges and faces there that are joined to each other by more than
 * the point. It describes the model at the time it was asked for.
 */
public record PartialVertex(CellVertex vertex, List<CellEdge> edges, List<CellFace> faces) {
    /** Copies the lists. */
    public PartialVertex {
        edges = List.copyOf(edges);
        faces = List.copyOf(faces);
    }
}
