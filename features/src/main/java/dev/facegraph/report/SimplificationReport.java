package dev.facegraph.report;

import dev.facegraph.hierarchy.Attribute;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.hierarchy.Simplification;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.report.internal.ReportJson;
import dev.facegraph.report.internal.TextTable;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** A model with features taken out: what went, with the volumes, and what had to stay, with the reasons. Immutable. */
public final class SimplificationReport implements Report {
    private static final String SCHEMA = "facegraph.simplification/1";

    private final String file;
    private final Model source;
    private final List<Part> parts;

    /** A body, and what was made of it. */
    public record Part(Body body, Simplification result) {}

    private SimplificationReport(String file, Model source, List<Part> parts) {
        this.file = file;
        this.source = source;
        this.parts = parts;
    }

    /** Simplifies each body of a model. */
    public static SimplificationReport of(String file, Model model, Function<Body, Simplification> simplifier) {
        return new SimplificationReport(
                file,
                model,
                model.bodies().stream()
                        .map(body -> new Part(body, simplifier.apply(body)))
                        .toList());
    }

    public List<Part> parts() {
        return parts;
    }

    /** Returns the simplified bodies with their names and placements, each with the hierarchy of what is left in it. */
    public Model model() {
        List<Body> bodies = new ArrayList<>();
        for (Part part : parts) {
            Hierarchy left = part.result.hierarchy();
            bodies.add(left.depth() == 0 ? part.body.withSolid(left.solid()) : part.body.withHierarchy(left));
        }
        return Model.of(bodies).withProblems(source.problems());
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public Status status() {
        return Status.of(problems(), !parts.isEmpty());
    }

    @Override
    public List<Problem> problems() {
        return source.problems();
    }

    @Override
    public String toJson() {
        return json(true);
    }

    @Override
    public String toJsonLine() {
        return json(false);
    }

    private String json(boolean indented) {
        ReportJson json = ReportJson.start(SCHEMA, this, indented);
        return json.objects("bodies", parts, part -> {
                    json.text("id", part.body.id()).text("name", part.body.name());
                    json.object("before", part.body.solid(), solid -> sizes(solid, json));
                    json.object("after", part.result.solid(), solid -> sizes(solid, json));
                    json.objects(
                            "removed",
                            part.result.removals(),
                            removal -> json.texts("features", ids(removal)).precise("volume", removal.volume()));
                    json.objects(
                            "kept",
                            part.result.kept().entrySet(),
                            kept -> json.text("feature", kept.getKey().id()).text("reason", kept.getValue()));
                })
                .finish();
    }

    private static void sizes(Solid solid, ReportJson json) {
        json.count("faces", solid.faces().size())
                .precise("volume", MassProperties.of(solid).volume());
    }

    private static List<String> ids(Simplification.Removal removal) {
        return removal.attributes().stream().map(Attribute::id).toList();
    }

    @Override
    public String toTable() {
        StringJoiner text = new StringJoiner("\n");
        parts.forEach(part -> text.add(table(part)));
        return text.toString();
    }

    private static String table(Part part) {
        StringBuilder text = new StringBuilder();
        String name = part.body.name().isBlank() ? "" : " \"" + part.body.name() + "\"";
        line(
                text,
                "Body " + part.body.id() + name + ": " + summary(part.body.solid()) + " → "
                        + summary(part.result.solid()));
        if (part.result.removals().isEmpty()) {
            line(text, "Nothing was taken out.");
        } else {
            TextTable table = new TextTable("Taken out", "Its volume (mm³)").alignRight(1);
            List<Simplification.Removal> removals = new ArrayList<>(part.result.removals());
            Collections.reverse(removals);
            // Volumes that differ by rounding alone keep the order of their features.
            removals.stream()
                    .sorted(Comparator.comparingDouble(removal -> -Math.abs((float) removal.volume())))
                    .forEach(removal -> table.row(String.join(" + ", ids(removal)), Numbers.signed(removal.volume())));
            text.append('\n').append(table);
        }
        if (!part.result.kept().isEmpty()) text.append('\n');
        part.result.kept().forEach((attribute, reason) -> line(text, attribute.id() + " stays: " + reason + "."));
        return text.toString();
    }

    private static void line(StringBuilder text, String line) {
        text.append(TextTable.printable(line)).append('\n');
    }

    private static String summary(Solid solid) {
        return Numbers.count(solid.faces().size(), "face") + ", "
                + Numbers.format(MassProperties.of(solid).volume(), Numbers.VOLUME_DECIMALS) + " mm³";
    }
}
