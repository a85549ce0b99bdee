package dev.facegraph.hierarchy.internal.gap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ends that are still loose, by the neighbors between which they run. */
final class OpenEnds {
    private final Map<Between, List<LooseEnd>> ends = new HashMap<>();

    private record Between(GapNeighbor left, GapNeighbor right) {}

    OpenEnds(List<LooseEnd> open) {
        for (LooseEnd end : open) {
            ends.computeIfAbsent(new Between(end.left, end.right), key -> new ArrayList<>())
                    .add(end);
        }
    }

    /** Those that run between the same neighbors as an end, but the other way. */
    List<LooseEnd> facing(LooseEnd end) {
        return ends.getOrDefault(new Between(/* left= */ end.right, /* right= */ end.left), List.of());
    }
}
