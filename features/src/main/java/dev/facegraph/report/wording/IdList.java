package dev.facegraph.report.wording;

import dev.facegraph.features.Feature;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Lists the ids of features briefly. */
public final class IdList {
    private IdList() {}

    /** Returns such text as {@code hole-1 to 6, 9, slot-2}. Recognition's ids all end in a number. */
    public static String of(List<Feature> features) {
        Map<String, SortedSet<Integer>> byType = new LinkedHashMap<>();
        for (Feature feature : features) {
            int number = feature.id().lastIndexOf('-') + 1;
            byType.computeIfAbsent(feature.id().substring(0, number), type -> new TreeSet<>())
                    .add(Integer.parseInt(feature.id().substring(number)));
        }
        StringJoiner list = new StringJoiner(", ");
        byType.forEach((type, numbers) -> list.add(type + runs(numbers)));
        return list.toString();
    }

    private static String runs(SortedSet<Integer> numbers) {
        StringJoiner runs = new StringJoiner(", ");
        for (int first : numbers) {
            if (numbers.contains(first - 1)) continue;
            int last = first;
            while (numbers.contains(last + 1)) last++;
            runs.add(first + (last == first ? "" : (last == first + 1 ? ", " : " to ") + last));
        }
        return runs.toString();
    }
}
