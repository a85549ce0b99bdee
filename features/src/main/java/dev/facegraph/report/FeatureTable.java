package dev.facegraph.report;

import dev.facegraph.features.Details;
import dev.facegraph.features.Feature;
import dev.facegraph.hierarchy.Attribute;
import dev.facegraph.io.Body;
import dev.facegraph.io.Problem;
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
    private final StringBuilder text = new StringBuilder();

    FeatureTable(LengthUnit unit, boolean explained) {
        this.unit = unit;
        this.words = Callouts.in(unit);
        this.explained = explained;
    }

    private record Nested(Feature feature, int depth) {}

    String write(FeatureReport report) {
        line(report.file()
                + switch (report.status()) {
                    case OK ->
                        report.parts().size() == 1 ? "" : ": " + report.parts().size() + " bodies";
                    case PARTIAL -> ": incomplete, part of the file was left out";
                    case ERROR -> ": could not be read";
                });
        for (Problem problem : report.problems()) {
            if (problem.severity() == Problem.Severity.ERROR) line("  " + problem);
        }
        for (FeatureReport.Part part : report.parts()) {
            if (report.parts().size() > 1) line("");
            heading(part);
            features(report, part.recognition());
            patterns(part.recognition().patterns());
            part.recognition().turnedProfile().ifPresent(this::turnedProfile);
            closingLine(part);
        }
        return text.toString();
    }

    private void heading(FeatureReport.Part part) {
        Body body = part.body();
        int quantity = body.placements().size();
        line("Body " + body.id() + (body.name().isBlank() ? "" : " \"" + body.name() + "\"")
                + (quantity > 1 ? ", quantity " + quantity : ""));
        line("Base shape: " + words.size(part.recognition().baseShape()));
    }

    private void features(FeatureReport report, Recognition found) {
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
            report.measured(found, feature).ifPresent(attribute -> table.note(indent + "    · " + volume(attribute)));
            if (explained) reasons(feature).forEach(reason -> table.note(indent + "    · " + reason));
        }
        text.append('\n').append(table);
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
        Details details = feature.details();
        List<String> reasons = new ArrayList<>(details.evidence());
        if (!details.crosses().isEmpty()) reasons.add("Crosses " + String.join(", ", details.crosses()) + ".");
        if (!details.accessDirections().isEmpty()) {
            reasons.add("A tool can enter along "
                    + String.join(
                            " or ",
                            details.accessDirections().stream()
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
        text.append('\n').append(table);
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
        line("");
        line("Turned profile: " + unit.format(profile.length()) + " " + unit.symbol() + " long, from "
                + words.point(profile.axis().origin()) + " along "
                + words.direction(profile.axis().direction()));
        TextTable table = new TextTable("Side", "From", "To", "Length", "Size").alignRight(1, 2, 3);
        profile.outer().forEach(segment -> turnedRow(table, "outside", segment));
        profile.inner().forEach(segment -> turnedRow(table, "inside", segment));
        text.append(table);
    }

    private void turnedRow(TextTable table, String side, TurnedProfile.Segment segment) {
        String start = "Ø" + unit.format(segment.startDiameter());
        String end = "Ø" + unit.format(segment.endDiameter());
        String size = start.equals(end) ? start : start + " to " + end;
        if (segment.curved()) size += ", curved";
        table.row(
                side,
                unit.format(segment.start()),
                unit.format(segment.end()),
                unit.format(segment.end() - segment.start()),
                size);
    }

    private void closingLine(FeatureReport.Part part) {
        Recognition found = part.recognition();
        List<Face> unexplained = found.unexplainedFaces();
        String summary = Numbers.count(found.features().size(), "feature") + "; " + unexplained.size() + " of "
                + Numbers.count(found.solid().faces().size(), "face") + " unexplained";
        line("");
        line(
                unexplained.isEmpty()
                        ? summary + "."
                        : summary + " (" + unit.formatArea(part.unexplainedArea()) + "): "
                                + ids(unexplained, explained ? Integer.MAX_VALUE : FACES_NAMED));
    }

    private static String ids(List<Face> faces, int most) {
        return String.join(" ", faces.stream().limit(most).map(Face::id).toList()) + (faces.size() > most ? " …" : "");
    }

    private void line(String content) {
        text.append(TextTable.printable(content)).append('\n');
    }
}
