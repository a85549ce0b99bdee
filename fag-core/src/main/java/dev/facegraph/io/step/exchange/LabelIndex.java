package dev.facegraph.io.step.exchange;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Finds an instance by its label. Labels are nearly always small and dense, so an array serves; a map takes the rest. */
final class LabelIndex {
    static final int ABSENT = -1;

    /** No instance takes fewer bytes than this, so a file that numbers them densely has no larger label. */
    private static final int BYTES_PER_LABEL = 8;

    private final int denseLimit;
    private final Map<Long, Integer> sparse = new HashMap<>();
    private int[] dense = new int[1024];

    LabelIndex(int fileSize) {
        denseLimit = fileSize / BYTES_PER_LABEL;
    }

    int get(long label) {
        if (label >= denseLimit) return sparse.getOrDefault(label, ABSENT);
        return label < dense.length ? dense[(int) label] - 1 : ABSENT;
    }

    void put(long label, int instance) {
        if (label >= denseLimit) {
            sparse.put(label, instance);
            return;
        }
        if (label >= dense.length) dense = Arrays.copyOf(dense, (int) Math.min(denseLimit, 2 * label));
        dense[(int) label] = instance + 1;
    }
}
