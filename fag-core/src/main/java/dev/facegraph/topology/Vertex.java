package dev.facegraph.topology;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.internal.VertexHandle;
import java.util.List;

/** A hyperarc of the graph: it joins all the faces that meet at one point. */
public sealed interface Vertex extends Element permits VertexHandle {
    /** Returns the position, in millimeters. */
    Vec3 point();

    /** Returns the half-edges that leave the vertex, counter-clockwise seen from outside. */
    List<HalfEdge> halfEdges();

    /** Returns the face of each of {@link #halfEdges}, or the one face that holds a vertex without edges. */
    List<Face> faces();

    /** Returns the edges in the order of {@link #halfEdges}. */
    List<Edge> edges();

    /** Returns the far end of each of {@link #edges}. */
    List<Vertex> vertices();
}
