package dev.facegraph.topology;

import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Transform;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.List;
import java.util.Optional;

/** A closed, oriented face adjacency graph with its geometry. Immutable, and safe to share between threads. */
public sealed interface Solid permits StoredSolid {
    /** Returns the faces, each at its {@link Element#index}. */
    List<Face> faces();

    /** Returns the edges, each at its {@link Element#index}. */
    List<Edge> edges();

    /** Returns the vertices, each at its {@link Element#index}. */
    List<Vertex> vertices();

    /** Returns the closed skins: one for each piece of material and one for each void. */
    List<Shell> shells();

    /** Finds a face by its {@link Element#id}. */
    Optional<Face> face(String id);

    /** Finds an edge by its {@link Element#id}. */
    Optional<Edge> edge(String id);

    /** Finds a vertex by its {@link Element#id}. */
    Optional<Vertex> vertex(String id);

    /** Returns the numbers of Euler's formula, in constant time. */
    EulerCounts counts();

    /** Returns how far this solid's geometry can be trusted; it follows the solid's size and its file. */
    Tolerance tolerance();

    /** Returns the solid moved, mirrored or scaled, with the same ids. */
    Solid transformed(Transform transform);
}
