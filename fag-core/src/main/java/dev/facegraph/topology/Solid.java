package dev.facegraph.topology;

import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Transform;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.List;
import java.util.Optional;

/** A closed, oriented face adjacency graph with its geometry. Immutable, and safe to share between threads. */
public sealed interface Solid permits StoredSolid {
    List<Face> faces();

    List<Edge> edges();

    List<Vertex> vertices();

    List<Shell> shells();

    Optional<Face> face(String id);

    Optional<Edge> edge(String id);

    Optional<Vertex> vertex(String id);

    EulerCounts counts();

    /** Returns how far this solid's geometry can be trusted; it follows the solid's size and its file. */
    Tolerance tolerance();

    /** Returns the solid moved, mirrored or scaled, with the same ids. */
    Solid transformed(Transform transform);
}
