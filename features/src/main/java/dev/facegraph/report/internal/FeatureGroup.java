package dev.facegraph.report.internal;

import dev.facegraph.features.Feature;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.Callouts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Features that read the same, which a drawing would call out once with their count. */
public record FeatureGroup(String kind, String size, List<Feature> members) {
    /** The types from the most costly to make to the least. A user's own types go before them all. */
    private static final List<String> BY_COST = List.of(
            "void", "teeth", "thread", "pocket", "passage", "slot", "step", "groove", "boss", "rib", "handle", "flat",
            "bend", "hole", "engraving", "fillet", "chamfer");

    /** Copies the members. */
    public FeatureGroup {
        members = List.copyOf(members);
    }

    /** Folds the features of a part, the most costly kinds first and the edge breaks last. */
    public static List<FeatureGroup> fold(Recognition found, Callouts words) {
        Map<List<String>, List<Feature>> alike = new LinkedHashMap<>();
        for (Feature feature : found.features()) {
            alike.computeIfAbsent(List.of(words.kind(feature), words.size(feature)), key -> new ArrayList<>())
                    .add(feature);
        }
        List<FeatureGroup> groups = new ArrayList<>();
        alike.forEach((key, members) -> groups.add(new FeatureGroup(key.get(0), key.get(1), members)));
        groups.sort(Comparator.comparingInt(group -> BY_COST.indexOf(group.type())));
        return groups;
    }

    /** Returns how many features there are of each type, such as {@code 2 pockets, 14 holes}. */
    public static String census(List<FeatureGroup> groups) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (FeatureGroup group : groups) counts.merge(group.type(), group.members.size(), Integer::sum);
        StringJoiner text = new StringJoiner(", ").setEmptyValue("no features");
        counts.forEach((type, count) -> text.add(count + " × " + type));
        return text.toString();
    }

    public String type() {
        return members.get(0).type();
    }

    /** Returns the whole callout, such as {@code 6 × through hole Ø3.4 through}. */
    public String note() {
        return (members.size() > 1 ? members.size() + " × " : "") + kind + (size.isEmpty() ? "" : ": " + size);
    }
}
