package dev.facegraph.report.wording;

import dev.facegraph.features.Feature;
import dev.facegraph.recognition.FeaturePattern;
import dev.facegraph.report.Callouts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Features that read the same, which a drawing would call out once with their count. */
public record FeatureGroup(String kind, String size, List<Feature> members) {
    /** The types from the most costly to make to the least. A user's own types go before them all. */
    private static final List<String> BY_COST = List.of(
            "void",
            "teeth",
            "thread",
            "pocket",
            "passage",
            "slot",
            "step",
            "groove",
            "boss",
            "rib",
            "handle",
            "flat",
            "bend",
            "hole",
            "engraving",
            "fillet",
            "chamfer");

    /** Copies the members. */
    public FeatureGroup {
        members = List.copyOf(members);
    }

    /** Folds the features of a part: the most costly types first, the edge breaks last, and large before small. */
    public static List<FeatureGroup> fold(PartWords words) {
        Map<List<String>, List<Feature>> alike = new LinkedHashMap<>();
        for (Feature feature : words.found().features()) {
            alike.computeIfAbsent(List.of(words.kind(feature), words.size(feature)), key -> new ArrayList<>())
                    .add(feature);
        }
        List<FeatureGroup> groups = new ArrayList<>();
        alike.forEach((key, members) -> groups.add(new FeatureGroup(key.get(0), key.get(1), members)));
        groups.sort(Comparator.comparingInt((FeatureGroup group) -> BY_COST.indexOf(group.type()))
                .thenComparing(FeatureGroup::kind)
                .thenComparingLong(group -> -group.leadingMicrons()));
        return groups;
    }

    /** Returns how many features there are of each type, such as {@code 2 × pocket, 14 × hole}. */
    public static String census(List<FeatureGroup> groups, Callouts words) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (FeatureGroup group : groups) counts.merge(group.type(), group.members.size(), Integer::sum);
        StringJoiner text = new StringJoiner(", ").setEmptyValue("no features");
        counts.forEach((type, count) -> text.add(count + " × " + words.noun(type)));
        return text.toString();
    }

    public String type() {
        return members.get(0).type();
    }

    /** Returns the whole callout, such as {@code 6 × hole: Ø3.4 through}. */
    public String note() {
        return (members.size() > 1 ? members.size() + " × " : "") + kind + (size.isEmpty() ? "" : ": " + size);
    }

    /** Returns the size in the unit of these words, and how the members are arranged. */
    public String sizeAndLayouts(PartWords words) {
        List<String> phrases = layouts(words);
        if (!size.isEmpty()) phrases.add(0, words.size(members.get(0)));
        return String.join(", ", phrases);
    }

    /** Returns such phrases as {@code 4 on a Ø40 bolt circle}; without a count if that is all the members. */
    private List<String> layouts(PartWords words) {
        Set<String> ids = new HashSet<>();
        members.forEach(member -> ids.add(member.id()));
        Map<String, Integer> repeats = new LinkedHashMap<>();
        for (FeaturePattern pattern : words.found().patterns()) {
            long count = pattern.members().stream()
                    .filter(member -> ids.contains(member.id()))
                    .count();
            if (count == 0) continue;
            repeats.merge(
                    (count == members.size() ? "" : count + " ")
                            + words.callouts().layout(pattern),
                    1,
                    Integer::sum);
        }
        List<String> layouts = new ArrayList<>();
        repeats.forEach((layout, times) -> layouts.add((times > 1 ? times + " sets of " : "") + layout));
        return layouts;
    }

    /** Rounded, so that noise does not decide the order of equal sizes. */
    private long leadingMicrons() {
        return Math.round(
                1000 * members.get(0).dimensions().values().stream().findFirst().orElse(0.0));
    }
}
