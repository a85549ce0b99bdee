package dev.facegraph.graph;

import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Shell;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import dev.facegraph.topology.internal.Store;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;

/** How a solid's faces hang together. Faces are listed in the solid's own order throughout. */
public final class Connectivity {
    private static final Comparator<Face> IN_ORDER = Comparator.comparingInt(Face::index);

    private Connectivity() {}

    /** Two faces of one biconnected component whose removal cuts it apart, as those at the ends of a through hole do. */
    public record SeparationPair(Face first, Face second) {}

    /** Returns the connected components of the graph, which are the solid's shells. */
    public static List<List<Face>> components(Solid solid) {
        return new ConnectivityInspector<>(FaceGraphs.view(solid))
                .connectedSets().stream()
                        .map(faces -> faces.stream().sorted(IN_ORDER).toList())
                        .toList();
    }

    /** Returns the largest sets of faces that the loss of no single face would part. Neighbors share a cut face. */
    public static List<List<Face>> biconnectedComponents(Solid solid) {
        return Blocks.of(Blocks.neighbors(solid), Store.NONE).stream()
                .map(block -> Arrays.stream(block).mapToObj(solid.faces()::get).toList())
                .sorted(Comparator.<List<Face>, Face>comparing(block -> block.get(0), IN_ORDER)
                        .thenComparing(block -> block.get(Math.min(1, block.size() - 1)), IN_ORDER))
                .toList();
    }

    /** Returns the faces whose removal cuts a shell apart, as those that carry a pocket or a boss do. */
    public static List<Face> cutFaces(Solid solid) {
        int[] blocks = Blocks.memberships(Blocks.neighbors(solid), Store.NONE);
        return solid.faces().stream().filter(face -> blocks[face.index()] > 1).toList();
    }

    /**
     * Returns every separation pair. Many holes between the same two faces take linear time. At worst it takes one search
     * of a component for each of its faces that has holes or meets a neighbor twice.
     */
    public static List<SeparationPair> separationPairs(Solid solid) {
        List<Face> faces = solid.faces();
        BitSet ringed = new BitSet();
        faces.forEach(face -> ringed.set(face.index(), isRinged(face)));
        return SeparationPairs.of(Blocks.neighbors(solid), ringed).stream()
                .map(pair -> new SeparationPair(faces.get(pair.get(0)), faces.get(pair.get(1))))
                .sorted(Comparator.comparing(SeparationPair::first, IN_ORDER)
                        .thenComparing(SeparationPair::second, IN_ORDER))
                .toList();
    }

    /** Returns the cut nodes of any undirected graph, such as one of merged faces, in the graph's order. */
    public static <V, E> List<V> cutNodes(Graph<V, E> graph) {
        List<V> nodes = List.copyOf(graph.vertexSet());
        int[] blocks = Blocks.memberships(Blocks.neighbors(graph), Store.NONE);
        return IntStream.range(0, nodes.size())
                .filter(node -> blocks[node] > 1)
                .mapToObj(nodes::get)
                .toList();
    }

    /**
     * Returns the separation pairs of any undirected graph that have a member among {@code suspects}, in the graph's
     * order. It takes at worst one search of the graph for each suspect.
     */
    public static <V, E> List<List<V>> separationPairs(Graph<V, E> graph, Set<V> suspects) {
        List<V> nodes = List.copyOf(graph.vertexSet());
        BitSet others = new BitSet();
        for (int node = 0; node < nodes.size(); node++) others.set(node, !suspects.contains(nodes.get(node)));
        return SeparationPairs.of(Blocks.neighbors(graph), others).stream()
                .sorted(Comparator.<List<Integer>, Integer>comparing(pair -> pair.get(0))
                        .thenComparing(pair -> pair.get(1)))
                .map(pair -> List.of(nodes.get(pair.get(0)), nodes.get(pair.get(1))))
                .toList();
    }

    /** Tells whether the faces that touch this one form one simple ring, which no single further loss can part. */
    private static boolean isRinged(Face face) {
        Set<Face> ring = new HashSet<>(Set.of(face));
        for (HalfEdge side : face.halfEdges()) {
            HalfEdge first = side.previous().twin();
            for (HalfEdge at = first.previous().twin();
                    !at.equals(side);
                    at = at.previous().twin()) {
                if (!ring.add(at.face())) return false;
            }
            if (first.previous().twin().equals(first)) return false;
        }
        return face.loops().size() == 1;
    }

    /** Returns the number of handles of one shell. {@link Solid#counts} has the sum over all shells. */
    public static int genus(Shell shell) {
        Set<Vertex> vertices = new HashSet<>();
        int sides = 0;
        int characteristic = 0;
        for (Face face : shell.faces()) {
            vertices.addAll(face.vertices());
            sides += face.halfEdges().size();
            characteristic += 2 - face.loops().size();
        }
        return 1 - (characteristic + vertices.size() - sides / 2) / 2;
    }

    /**
     * Tells whether the faces, edges and vertices of two solids pair off so that every loop and every cyclic order is
     * kept, or else every one is reversed, as in a mirror. Geometry, ids and which loop is the outer one do not count.
     */
    public static boolean sameTopology(Solid one, Solid other) {
        if (!one.counts().equals(other.counts())) return false;
        Darts darts = new Darts(one, false);
        return new Isomorphism(darts, new Darts(other, false)).exists()
                || new Isomorphism(darts, new Darts(other, true)).exists();
    }
}
