package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Woo's symmetric structure keeps VE, EV, FE and EF as lists, and searches for the rest. The lists are packed end to
 * end, which is as small as they can be but cannot be edited in place. The searches fail on seams and closed edges.
 */
final class Symmetric implements Structure {
    private final Lists ofVertices;
    private final Lists ofFaces;
    private final int[] ends;
    private final int[] faces;

    private static final class Lists {
        final int[] starts;
        final int[] edges;

        <T> Lists(List<T> owners, Function<T, List<Edge>> edgesOf) {
            edges = owners.stream()
                    .flatMap(owner -> edgesOf.apply(owner).stream())
                    .mapToInt(Edge::index)
                    .toArray();
            starts = new int[owners.size() + 1];
            for (int i = 0; i < owners.size(); i++) {
                starts[i + 1] = starts[i] + edgesOf.apply(owners.get(i)).size();
            }
        }
    }

    Symmetric(Solid solid) {
        OurStore store = new OurStore(solid);
        ofVertices = new Lists(solid.vertices(), Vertex::edges);
        ofFaces = new Lists(solid.faces(), Face::edges);
        ends = EdgeBased.column(solid, store::origin);
        faces = EdgeBased.column(solid, store::face);
    }

    @Override
    public long query(Relation relation, int subject) {
        return switch (relation) {
            case VE -> around(ofVertices, subject, ends, null, 0);
            case VV -> around(ofVertices, subject, ends, ends, 1);
            case VF -> around(ofVertices, subject, ends, faces, 0);
            case FE -> around(ofFaces, subject, faces, null, 0);
            case FV -> around(ofFaces, subject, faces, ends, 0);
            case FF -> around(ofFaces, subject, faces, faces, 1);
            case EV -> (long) ends[2 * subject] + ends[2 * subject + 1];
            case EF -> (long) faces[2 * subject] + faces[2 * subject + 1];
            case EE -> wings(subject, ends[2 * subject]) + wings(subject, ends[2 * subject + 1]);
        };
    }

    /** Sums the owner's edges or, given {@code wanted}, that field of the side that it owns or of the one across. */
    private static long around(Lists lists, int owner, int[] owners, int @Nullable [] wanted, int across) {
        long sum = 0;
        for (int i = lists.starts[owner]; i < lists.starts[owner + 1]; i++) {
            int along = 2 * lists.edges[i];
            sum += wanted == null ? lists.edges[i] : wanted[(owners[along] == owner ? along : along + 1) ^ across];
        }
        return sum;
    }

    private long wings(int edge, int vertex) {
        int first = ofVertices.starts[vertex];
        int last = ofVertices.starts[vertex + 1] - 1;
        int at = first;
        while (ofVertices.edges[at] != edge) at++;
        return (long) ofVertices.edges[at == first ? last : at - 1] + ofVertices.edges[at == last ? first : at + 1];
    }
}
