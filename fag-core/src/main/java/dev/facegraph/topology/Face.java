package dev.facegraph.topology;

import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.internal.FaceHandle;
import java.util.List;

/** A node of the graph. Seen from outside the solid, the face lies to the left of each of its half-edges. */
public sealed interface Face extends Element permits FaceHandle {
    /** Returns the unbounded surface that the face lies on. */
    Surface surface();

    /** Tells whether the surface's normal points out of the material. */
    boolean sameSense();

    /** Returns the unit normal that points out of the material, at a point on or near the face. */
    default Vec3 normal(Vec3 point) {
        Vec3 normal = surface().normal(point);
        return sameSense() ? normal : normal.negate();
    }

    /** Returns the shell that the face is part of. */
    Shell shell();

    /** Returns the outer loop, then the hole loops. On a face that goes round an axis, any rim may come first. */
    List<Loop> loops();

    /** Returns the first of {@link #loops}. */
    Loop outerLoop();

    /** Returns the half-edges loop by loop, each loop in its own order. */
    List<HalfEdge> halfEdges();

    /** Returns the edges in the order of {@link #halfEdges}; a seam is listed twice. */
    List<Edge> edges();

    /** Returns the vertices loop by loop. */
    List<Vertex> vertices();

    /** Returns the face across each of {@link #edges}, so a neighbor is listed once for each shared edge. */
    List<Face> faces();
}
