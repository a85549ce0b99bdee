package dev.facegraph.cli;

import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.report.FeatureReport;
import dev.facegraph.report.LengthUnit;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "features",
        description = "Lists the holes, pockets, slots, steps and other features, with their sizes.",
        footer = {
            "",
            "The table ends by saying whether the list needs a look, and where. In the tree,",
            "position is the center of a feature's opening, and direction the way a tool enters.",
            "",
            "Examples:",
            "  facegraph features samples/bracket.step",
            "  facegraph features samples/shaft.step --inch --explain",
            "  facegraph features parts/ --format jsonl -o parts.jsonl --resume"
        })
final class FeaturesCommand extends BaseCommand implements Reporter<FeatureReport> {
    @Mixin
    private final BatchOptions batch;

    @Option(
            names = "--tree",
            description = "List each feature with its position, under the one that it sits on, instead of folding equal ones.")
    private boolean tree;

    @Option(names = "--explain", description = "Give the evidence for each feature, and in JSON its tool volume.")
    private boolean explain;

    @Option(names = "--volumes", description = "Give the volume that each feature removes or adds. Takes longer.")
    private boolean volumes;

    @Option(names = "--inch", description = "Show the table in inches. JSON and CSV are always in millimeters.")
    private boolean inch;

    private LengthUnit unit = LengthUnit.MILLIMETER;

    FeaturesCommand() {
        this(new BatchOptions());
    }

    FeaturesCommand(BatchOptions batch) {
        this.batch = batch;
    }

    @Override
    int run() throws IOException {
        unit = batch.displayUnit(inch);
        return batch.run(this, this);
    }

    @Override
    public FeatureReport report(String file, Model model) {
        return FeatureReport.of(file, model)
                .withVolumes(volumes)
                .withExplanations(explain)
                .withTree(tree)
                .withDisplayUnit(unit);
    }

    @Override
    public FeatureReport failed(String file, List<Problem> problems) {
        return FeatureReport.failed(file, problems);
    }

    @Override
    public Set<Format> formats() {
        return EnumSet.allOf(Format.class);
    }

    @Override
    public String header(Format format) {
        return format == Format.CSV ? FeatureReport.csvHeader() : "";
    }

    @Override
    public String render(FeatureReport report, Format format) {
        return format == Format.CSV ? report.toCsvRows() : Reporter.super.render(report, format);
    }
}
