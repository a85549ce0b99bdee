package dev.facegraph.planning.access;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.Convexity;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where faces meet in sharp inside corners, and where they run smoothly into each other. */
public final class Corners {
    private final List<Set<Face>> across = new ArrayList<>();

    private final List<Set<Face>> tangent = new ArrayList<>();

    private final List<Edge> outside = new ArrayList<>();

    public Corners(Solid solid) {
        for (int i = 0; i < solid.faces().size(); i++) {
            across.add(new LinkedHashSet<>());
            tangent.add(new LinkedHashSet<>());
        }
        for (Edge edge : solid.edges()) {
            Cancellation.check();
            if (edge.left().equals(edge.right())) continue;
            Convexity convexity = Convexity.of(edge);
            if (convexity == Convexity.CONCAVE) link(across, edge);
            if (convexity == Convexity.SMOOTH) link(tangent, edge);
            if (convexity == Convexity.CONVEX) outside.add(edge);
        }
    }

    private static void link(List<Set<Face>> neighbors, Edge edge) {
        neighbors.get(edge.left().index()).add(edge.right());
        neighbors.get(edge.right().index()).add(edge.left());
    }

    /** The sharp outside edges, which are left with a burr. */
    public List<Edge> outside() {
        return outside;
    }

    public Set<Face> tangentTo(Face face) {
        return tangent.get(face.index());
    }

    /** The faces that meet this one at a concave edge. */
    public Set<Face> of(Face face) {
        return across.get(face.index());
    }
}
