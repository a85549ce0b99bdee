package dev.facegraph.cli;

import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.report.FeatureReport;
import dev.facegraph.report.LengthUnit;
import dev.facegraph.report.PartSummary;
import dev.facegraph.sheet.BendAllowance;
import dev.facegraph.tolerancing.Requirements;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
            "  facegraph features parts/ --summary --density 7.85",
            "  facegraph features parts/ --format jsonl -o parts.jsonl --resume"
        })
final class FeaturesCommand extends BaseCommand implements Reporter<FeatureReport> {
    private static final double ALUMINUM = 2.7;

    @Mixin
    private final BatchOptions batch;

    @Option(
            names = "--tree",
            description =
                    "List each feature with its position, under the one that it sits on, instead of folding equal ones.")
    private boolean tree;

    @Option(names = "--explain", description = "Give the evidence for each feature, and in JSON its tool volume.")
    private boolean explain;

    @Option(names = "--volumes", description = "Give the volume that each feature removes or adds. Takes longer.")
    private boolean volumes;

    @Option(names = "--inch", description = "Show the table in inches. JSON and CSV are always in millimeters.")
    private boolean inch;

    @Option(
            names = "--summary",
            description =
                    "Give one row for each part: quantity, process, size, mass, holes, bends and review. For table and csv.")
    private boolean summarized;

    @Option(
            names = "--density",
            paramLabel = "G_PER_CM3",
            description = "For the mass in a summary. Default: 2.7, that of aluminum.")
    private @Nullable Double density;

    @Mixin
    private final ToleranceOptions tolerances = new ToleranceOptions();

    @Mixin
    private final AllowanceOptions bending = new AllowanceOptions();

    private LengthUnit unit = LengthUnit.MILLIMETER;
    private Requirements requirements = Requirements.NONE;
    private BendAllowance allowance = BendAllowance.DEFAULT;
    private @Nullable PartSummary summary;

    FeaturesCommand() {
        this(new BatchOptions());
    }

    FeaturesCommand(BatchOptions batch) {
        this.batch = batch;
    }

    @Override
    int run() throws IOException {
        unit = batch.displayUnit(inch);
        requirements = tolerances.requirements();
        allowance = bending.allowance();
        if (density != null && !summarized) throw wrongUsage("--density is for --summary");
        if (summarized) summary = summary();
        return batch.run(this, this);
    }

    private PartSummary summary() {
        if (batch.format() != Format.TABLE && batch.format() != Format.CSV) {
            throw wrongUsage("--summary makes a table or csv, not " + batch.format());
        }
        if (tree || explain || volumes) throw wrongUsage("--summary has no room for --tree, --explain or --volumes");
        try {
            return PartSummary.atDensity(density == null ? ALUMINUM : density).withDisplayUnit(unit);
        } catch (IllegalArgumentException e) {
            throw wrongUsage("--density: " + e.getMessage());
        }
    }

    @Override
    public FeatureReport report(String file, Model model) {
        return FeatureReport.of(file, model)
                .withRequirements(requirements)
                .withBendAllowance(allowance)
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
        if (summary != null) return format == Format.CSV ? summary.csvHeader() : summary.tableHeader();
        return format == Format.CSV ? FeatureReport.csvHeader() : "";
    }

    @Override
    public String separator(Format format) {
        return summarized ? "" : Reporter.super.separator(format);
    }

    @Override
    public String render(FeatureReport report, Format format) {
        if (summary != null) return format == Format.CSV ? summary.toCsvRows(report) : summary.toTableRows(report);
        return format == Format.CSV ? report.toCsvRows() : Reporter.super.render(report, format);
    }
}
