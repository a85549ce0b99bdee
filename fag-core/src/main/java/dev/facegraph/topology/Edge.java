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

    /** Returns the vertex at the start of {@link #span}. */
    Vertex start();

    /** Returns the vertex at the end of {@link #span}. */
    Vertex end();

    /** Returns the face on the left of the edge, seen from outside. */
    Face left();

    /** Returns the face on the right of the edge, seen from outside. */
    Face right();

    /** Returns the start and the end. */
    List<Vertex> vertices();

    /** Returns the left face and the right. */
    List<Face> faces();

    /** Returns the four wings: the edges before and after this one in its left face, then in its right. */
    List<Edge> edges();
}
