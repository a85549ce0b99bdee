package dev.facegraph.graph;

import dev.facegraph.topology.internal.Store;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds separation pairs by taking out one node at a time and looking for cut nodes. Where a pair holds three pieces or
 * more, as the two sides of a drilled plate do, no other pair reaches from one piece into another. Each piece is then
 * searched alone, with an arc between the pair in place of the rest.
 */
final class SeparationPairs {
    private static final int INDEPENDENT_PIECES = 3;
    private static final int SMALLEST_WITH_A_PAIR = 4;

    private final Set<List<Integer>> pairs = new HashSet<>();
    private final Deque<Piece> pending = new ArrayDeque<>();

    /**
     * A biconnected graph, whose node i is the face {@code faces[i]}.
     *
     * @param settled the nodes that need no search: all of their pairs are known, or they are in none
     */
    private record Piece(List<Integer> faces, List<int[]> neighbors, BitSet settled) {}

    private SeparationPairs() {}

    /** Each pair of face indices once, the lower first, in no order. The faces in {@code unpaired} are in no pair. */
    static Set<List<Integer>> of(int[][] neighbors, BitSet unpaired) {
        SeparationPairs search = new SeparationPairs();
        for (int[] block : Blocks.of(neighbors, Store.NONE)) {
            if (block.length < SMALLEST_WITH_A_PAIR) continue;
            List<Integer> faces = Arrays.stream(block).boxed().toList();
            search.pending.add(new Piece(faces, List.of(Blocks.restricted(neighbors, block)), among(unpaired, faces)));
            while (!search.pending.isEmpty()) search.search(search.pending.remove());
        }
        return search.pairs;
    }

    /** The nodes with most neighbors go first, since they are the ones that hold many pieces. */
    private void search(Piece piece) {
        int[][] neighbors = piece.neighbors.toArray(int[][]::new);
        List<Integer> nodes = IntStream.range(0, neighbors.length)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -neighbors[node].length))
                .toList();
        for (int node : nodes) {
            if (piece.settled.get(node)) continue;
            piece.settled.set(node);
            int face = piece.faces.get(node);
            int[] pieces = Blocks.memberships(neighbors, node);
            int hub = node;
            for (int other = 0; other < pieces.length; other++) {
                int partner = piece.faces.get(other);
                if (pieces[other] > 1) pairs.add(List.of(Math.min(face, partner), Math.max(face, partner)));
                if (pieces[other] > pieces[hub]) hub = other;
            }
            if (pieces[hub] >= INDEPENDENT_PIECES) {
                part(piece, node, hub);
                return;
            }
        }
    }

    /** Queues each component of the piece without two nodes, together with those two. */
    private void part(Piece piece, int first, int second) {
        int[] places = new int[piece.faces.size()];
        Arrays.fill(places, Store.NONE);
        places[first] = 0;
        places[second] = 1;
        for (int start = 0; start < places.length; start++) {
            if (places[start] != Store.NONE) continue;
            List<Integer> nodes = new ArrayList<>(List.of(first, second, start));
            places[start] = 2;
            for (int place = 2; place < nodes.size(); place++) {
                for (int other : piece.neighbors.get(nodes.get(place))) {
                    if (places[other] != Store.NONE) continue;
                    places[other] = nodes.size();
                    nodes.add(other);
                }
            }
            if (nodes.size() >= SMALLEST_WITH_A_PAIR) pending.add(component(piece, nodes, places));
        }
    }

    /** The pair, at places 0 and 1, gets its arcs from the other nodes' lists, since its own span all the components. */
    private static Piece component(Piece piece, List<Integer> nodes, int[] places) {
        List<IntStream.Builder> pair =
                List.of(IntStream.builder().add(1), IntStream.builder().add(0));
        List<int[]> neighbors = new ArrayList<>();
        for (int node : nodes.subList(pair.size(), nodes.size())) {
            int[] around = Arrays.stream(piece.neighbors.get(node))
                    .map(other -> places[other])
                    .toArray();
            for (int place : around) {
                if (place < pair.size()) pair.get(place).add(places[node]);
            }
            neighbors.add(around);
        }
        neighbors.addAll(0, pair.stream().map(arcs -> arcs.build().toArray()).toList());
        return new Piece(nodes.stream().map(piece.faces::get).toList(), neighbors, among(piece.settled, nodes));
    }

    /** The places of those nodes that are in a set. */
    private static BitSet among(BitSet set, List<Integer> nodes) {
        BitSet places = new BitSet();
        for (int place = 0; place < nodes.size(); place++) places.set(place, set.get(nodes.get(place)));
        return places;
    }
}
