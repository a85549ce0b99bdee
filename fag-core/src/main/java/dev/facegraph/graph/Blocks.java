package dev.facegraph.graph;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;

/**
 * Hopcroft and Tarjan's biconnected components, on lists of neighbors. JGraphT's inspector recurses once for each node
 * of a path, which overflows the stack on a part with a few thousand faces.
 */
final class Blocks {
    private Blocks() {}

    static int[][] neighbors(Solid solid) {
        return solid.faces().stream()
                .map(face -> face.faces().stream().mapToInt(Face::index).toArray())
                .toArray(int[][]::new);
    }

    /** The nodes are numbered in the graph's order. */
    static <V, E> int[][] neighbors(Graph<V, E> graph) {
        Map<V, Integer> numbers = new HashMap<>();
        for (V node : graph.vertexSet()) numbers.put(node, numbers.size());
        return graph.vertexSet().stream()
                .map(node -> Graphs.neighborSetOf(graph, node).stream()
                        .filter(other -> !other.equals(node))
                        .mapToInt(other -> Objects.requireNonNull(numbers.get(other)))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The graph on some ascending nodes, each now numbered by its place among them. */
    static int[][] restricted(int[][] neighbors, int[] nodes) {
        return Arrays.stream(nodes)
                .mapToObj(node -> Arrays.stream(neighbors[node])
                        .map(other -> Arrays.binarySearch(nodes, other))
                        .filter(place -> place >= 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The number of blocks that each node lies in, once {@code removed} is gone. Cut nodes lie in several. */
    static int[] memberships(int[][] neighbors, int removed) {
        int[] counts = new int[neighbors.length];
        for (int[] block : of(neighbors, removed)) {
            for (int node : block) counts[node]++;
        }
        return counts;
    }

    /** The blocks, each ascending, of the graph without the node {@code removed}. */
    static List<int[]> of(int[][] neighbors, int removed) {
        Cancellation.check();
        int count = neighbors.length;
        List<int[]> blocks = new ArrayList<>();
        // Depths count from 1, so that 0 marks a node not yet met.
        int[] depth = new int[count];
        int[] low = new int[count];
        int[] cursor = new int[count];
        int[] path = new int[count + 1];
        int[] pending = new int[count];
        int[] pendingPlace = new int[count];
        for (int root = 0; root < count; root++) {
            if (root == removed || depth[root] != 0) continue;
            int known = blocks.size();
            int waiting = 0;
            int level = 1;
            path[level] = root;
            depth[root] = level;
            while (level > 0) {
                int node = path[level];
                if (cursor[node] < neighbors[node].length) {
                    int other = neighbors[node][cursor[node]++];
                    if (other == removed) continue;
                    if (depth[other] == 0) {
                        path[++level] = other;
                        depth[other] = level;
                        low[other] = level;
                        pendingPlace[other] = waiting;
                        pending[waiting++] = other;
                    } else {
                        low[node] = Math.min(low[node], depth[other]);
                    }
                } else if (--level > 0) {
                    int parent = path[level];
                    low[parent] = Math.min(low[parent], low[node]);
                    if (low[node] < level) continue;
                    int[] block = Arrays.copyOfRange(pending, pendingPlace[node], waiting + 1);
                    block[block.length - 1] = parent;
                    Arrays.sort(block);
                    blocks.add(block);
                    waiting = pendingPlace[node];
                }
            }
            if (blocks.size() == known) blocks.add(new int[] {root});
        }
        return blocks;
    }
}
