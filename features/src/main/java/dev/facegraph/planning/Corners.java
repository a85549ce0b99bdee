package dev.facegraph.planning;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.Convexity;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where faces meet in sharp inside corners. */
final class Corners {
    private final List<Set<Face>> across = new ArrayList<>();

    Corners(Solid solid) {
        solid.faces().forEach(face -> across.add(new LinkedHashSet<>()));
        for (Edge edge : solid.edges()) {
            Cancellation.check();
            if (edge.left().equals(edge.right()) || Convexity.of(edge) != Convexity.CONCAVE) continue;
            across.get(edge.left().index()).add(edge.right());
            across.get(edge.right().index()).add(edge.left());
        }
    }

    /** The faces that meet this one at a concave edge. */
    Set<Face> of(Face face) {
        return across.get(face.index());
    }
}
