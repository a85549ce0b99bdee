package dev.facegraph.recognition.part;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;

/** Union-find over the numbers below a size. */
public final class Groups {
    private final int[] parent;

    public Groups(int size) {
        parent = new int[size];
        for (int i = 0; i < size; i++) parent[i] = i;
    }

    public int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void join(int a, int b) {
        parent[find(a)] = find(b);
    }

    /** Sorts items into their groups, keeping their order. */
    public <T> List<List<T>> split(Collection<T> items, ToIntFunction<T> member) {
        Map<Integer, List<T>> byRoot = new LinkedHashMap<>();
        for (T item : items) {
            byRoot.computeIfAbsent(find(member.applyAsInt(item)), root -> new ArrayList<>())
                    .add(item);
        }
        return new ArrayList<>(byRoot.values());
    }

    /** The sets of patches that hang together through borders that pass a test. Costs what the patches hold. */
    public static List<List<Patch>> connected(Collection<Patch> patches, BiPredicate<Patch, Border> joins) {
        Set<Patch> waiting = new HashSet<>(patches);
        List<List<Patch>> groups = new ArrayList<>();
        for (Patch seed : patches) {
            if (!waiting.remove(seed)) continue;
            List<Patch> group = new ArrayList<>();
            group.add(seed);
            for (int i = 0; i < group.size(); i++) {
                Patch patch = group.get(i);
                for (Border border : patch.borders()) {
                    if (waiting.contains(border.other()) && joins.test(patch, border)) {
                        waiting.remove(border.other());
                        group.add(border.other());
                    }
                }
            }
            groups.add(group);
        }
        return groups;
    }
}
