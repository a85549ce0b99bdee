package dev.facegraph.graph;

import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import org.jgrapht.Graph;

/** The face adjacency graph as JGraphT sees it. */
public final class FaceGraphs {
    private FaceGraphs() {}

    /**
     * Returns a read-only view, made in constant time, whose nodes are the solid's faces and whose arcs are its
     * edges. It is an undirected pseudograph: faces that share several edges have parallel arcs, and a seam is a
     * self-loop. An arc's source is the edge's left face. Every set iterates in the solid's own order.
     */
    public static Graph<Face, Edge> view(Solid solid) {
        return new FaceGraphView(solid);
    }
}
