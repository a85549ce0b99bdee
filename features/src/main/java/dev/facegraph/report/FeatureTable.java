package dev.facegraph.report;

import dev.facegraph.features.Feature;
import dev.facegraph.hierarchy.Attribute;
import dev.facegraph.recognition.FeaturePattern;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.TurnedProfile;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.report.internal.TextTable;
import dev.facegraph.topology.Face;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Lays a feature report out for a machinist. */
final class FeatureTable {
    /** Deeper nesting is not indented further, so that the table stays readable. */
    private static final int DEEPEST_INDENT = 8;

    private static final int FACES_NAMED = 12;

    private final LengthUnit unit;
    private final Callouts words;
    private final boolean explained;
    private final ReportText text = new ReportText();

    FeatureTable(LengthUnit unit, boolean explained) {
        this.unit = unit;
        this.words = Callouts.in(unit);
        this.explained = explained;
    }

    private record Nested(Feature feature, int depth) {}

    String write(FeatureReport report) {
        text.heading(report, ReportText.coverage(report, report.parts().size()));
        for (FeatureReport.Part part : report.parts()) {
            if (report.parts().size() > 1) text.line("");
            heading(part);
            features(part);
            patterns(part.recognition().patterns());
            part.recognition().turnedProfile().ifPresent(this::turnedProfile);
            closingLine(part);
        }
        return text.toString();
    }

    private void heading(FeatureReport.Part part) {
        text.line(ReportText.title(part.body()));
        text.line("Base shape: " + words.size(part.recognition().baseShape()));
    }

    private void features(FeatureReport.Part part) {
        Recognition found = part.recognition();
        if (found.features().isEmpty()) return;
        TextTable table = new TextTable("Feature", "Kind", "Size (" + unit.symbol() + ")", "Position", "Direction");
        for (Nested row : nest(found)) {
            Feature feature = row.feature();
            String indent = "  ".repeat(Math.min(row.depth(), DEEPEST_INDENT));
            table.row(
                    indent + feature.id(),
                    words.kind(feature),
                    words.size(feature),
                    words.point(feature.position()),
                    words.direction(feature.direction()));
            Attribute measured = part.measured(feature);
            if (measured != null) table.note(indent + "    · " + volume(measured));
            if (explained) reasons(feature).forEach(reason -> table.note(indent + "    · " + reason));
        }
        text.line("").add(table);
    }

    private String volume(Attribute attribute) {
        if (attribute.volume().isEmpty()) {
            return "Volume unknown: " + attribute.obstacle().orElseThrow() + ".";
        }
        double volume = attribute.volume().getAsDouble();
        List<String> others = attribute.companions().stream().map(Attribute::id).toList();
        return (volume > 0 ? "Adds " : "Removes ") + unit.formatVolume(Math.abs(volume))
                + (others.isEmpty() ? "" : ", together with " + String.join(", ", others)) + ".";
    }

    /** Returns the features depth first: each is followed by those that sit on it. */
    private static List<Nested> nest(Recognition found) {
        Map<String, List<Feature>> children = new HashMap<>();
        Deque<Nested> open = new ArrayDeque<>();
        for (Feature feature : found.features()) {
            Optional<Feature> parent = feature.parent().flatMap(found::feature);
            if (parent.isEmpty()) {
                open.addLast(new Nested(feature, 0));
            } else {
                children.computeIfAbsent(parent.get().id(), id -> new ArrayList<>())
                        .add(feature);
            }
        }
        List<Nested> rows = new ArrayList<>();
        while (!open.isEmpty()) {
            Nested row = open.removeFirst();
            rows.add(row);
            List<Feature> below = children.getOrDefault(row.feature().id(), List.of());
            for (int i = below.size() - 1; i >= 0; i--) open.addFirst(new Nested(below.get(i), row.depth() + 1));
        }
        return rows;
    }

    private List<String> reasons(Feature feature) {

        List<String> reasons = new ArrayList<>(feature.evidence());
        if (!feature.crosses().isEmpty()) reasons.add("Crosses " + String.join(", ", feature.crosses()) + ".");
        if (!feature.accessDirections().isEmpty()) {
            reasons.add("A tool can enter along "
                    + String.join(
                            " or ",
                            feature.accessDirections().stream()
                                    .map(words::direction)
                                    .toList()) + ".");
        }
        reasons.add("Faces: " + ids(feature.faces(), Integer.MAX_VALUE));
        return reasons;
    }

    private void patterns(List<FeaturePattern> patterns) {
        if (patterns.isEmpty()) return;
        TextTable table = new TextTable("Pattern", "Size (" + unit.symbol() + ")", "Center", "Members");
        for (FeaturePattern pattern : patterns) {
            table.row(pattern.id(), words.size(pattern), words.point(pattern.center()), members(pattern.members()));
        }
        text.line("").add(table);
    }

    /** Lists ids, and shortens a run of consecutive numbers to its ends. */
    private static String members(List<Feature> members) {
        StringJoiner list = new StringJoiner(", ");
        int first = 0;
        while (first < members.size()) {
            int last = first;
            while (last + 1 < members.size()
                    && follows(members.get(last).id(), members.get(last + 1).id())) {
                last++;
            }
            if (last - first < 2) last = first;
            list.add(members.get(first).id()
                    + (last == first ? "" : " to " + members.get(last).id()));
            first = last + 1;
        }
        return list.toString();
    }

    private static boolean follows(String id, String next) {
        int number = id.lastIndexOf('-') + 1;
        return next.equals(id.substring(0, number) + (Long.parseLong(id.substring(number)) + 1));
    }

    private void turnedProfile(TurnedProfile profile) {
        text.line("");
        text.line("Turned profile: " + unit.format(profile.length()) + " " + unit.symbol() + " long, from "
                + words.point(profile.axis().origin()) + " along "
                + words.direction(profile.axis().direction()));
        TextTable table = new TextTable("Side", "From", "To", "Length", "Size").alignRight(1, 2, 3);
        profile.outer().forEach(segment -> turnedRow(table, "outside", segment));
        profile.inner().forEach(segment -> turnedRow(table, "inside", segment));
        text.add(table);
    }

    private void turnedRow(TextTable table, String side, TurnedProfile.Segment segment) {

        table.row(
                side,
                unit.format(segment.start()),
                unit.format(segment.end()),
                unit.format(segment.end() - segment.start()),
                words.size(segment));
    }

    private void closingLine(FeatureReport.Part part) {
        Recognition found = part.recognition();
        List<Face> unexplained = found.unexplainedFaces();
        String summary = Numbers.count(found.features().size(), "feature") + "; " + unexplained.size() + " of "
                + Numbers.count(found.solid().faces().size(), "face") + " unexplained";
        text.line("");
        text.line(
                unexplained.isEmpty()
                        ? summary + "."
                        : summary + " (" + unit.formatArea(part.unexplainedArea()) + "): "
                                + ids(unexplained, explained ? Integer.MAX_VALUE : FACES_NAMED));
    }

    private static String ids(List<Face> faces, int most) {
        return String.join(" ", faces.stream().limit(most).map(Face::id).toList()) + (faces.size() > most ? " …" : "");
    }
}
