package dev.facegraph.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SeparationPairsTest {
    /** Paths added between the ends of an arc make pairs within pairs, and those between any two nodes spoil some. */
    @Property(tries = 300, seed = "41")
    void nestedBundlesGiveThePairsOfOneSearchForEachNode(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Integer>> graph = new ArrayList<>(List.of(new ArrayList<>(List.of(1)), new ArrayList<>(List.of(0))));
        for (int paths = 0; paths < 20; paths++) {
            int from = random.nextInt(graph.size());
            int to = random.nextInt(8) == 0
                    ? (from + 1) % graph.size()
                    : graph.get(from).get(random.nextInt(graph.get(from).size()));
            for (int length = 1 + random.nextInt(2); length > 0; length--) {
                graph.get(from).add(graph.size());
                graph.add(new ArrayList<>(List.of(from)));
                from = graph.size() - 1;
            }
            graph.get(from).add(to);
            graph.get(to).add(from);
        }
        int[][] neighbors = graph.stream()
                .map(around -> around.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);

        Set<List<Integer>> expected = new HashSet<>();
        for (int node = 0; node < neighbors.length; node++) {
            int[] blocks = Blocks.memberships(neighbors, node);
            for (int other = node + 1; other < blocks.length; other++) {
                if (blocks[other] > 1) expected.add(List.of(node, other));
            }
        }
        assertThat(SeparationPairs.of(neighbors, new BitSet())).isEqualTo(expected);
    }
}
