package dev.facegraph.cli;

import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.planning.Planner;
import dev.facegraph.report.LengthUnit;
import dev.facegraph.report.PlanReport;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Plans the machining: stock, set-ups, ordered operations with their tools, time and warnings.",
        footer = {
            "",
            "Examples:",
            "  facegraph plan samples/bracket.step",
            "  facegraph plan samples/shaft.step --material steel --stock 40x150 --inch",
            "  facegraph plan --list-tools > tools.csv",
            "  facegraph plan parts/ --tools tools.csv --format jsonl -o plans.jsonl"
        })
final class PlanCommand extends BaseCommand implements Reporter<PlanReport> {
    @Mixin
    private final BatchOptions batch = new BatchOptions();

    @Mixin
    private final PlanOptions options = new PlanOptions();

    @Option(names = "--inch", description = "Show the table in inches. JSON is always in millimeters.")
    private boolean inch;

    // Like --help, these need no INPUT.
    @Option(names = "--list-tools", help = true, description = "Print the tool library as CSV, and plan nothing.")
    private boolean listTools;

    @Option(names = "--list-materials", help = true, description = "Print the materials as CSV, and plan nothing.")
    private boolean listMaterials;

    private Planner planner = Planner.standard();
    private LengthUnit unit = LengthUnit.MILLIMETER;

    @Override
    int run() throws IOException {
        if (listTools && listMaterials) throw wrongUsage("give --list-tools or --list-materials, not both");
        if (listTools || listMaterials) {
            if (batch.asksForReports()) throw wrongUsage("a list is always CSV, and takes no INPUT");
            writeText(
                    batch.output(),
                    listTools ? options.tools().toCsv() : options.materials().toCsv());
            return OK;
        }
        unit = batch.displayUnit(inch);
        planner = options.planner(this);
        return batch.run(this, this);
    }

    @Override
    public PlanReport report(String file, Model model) {
        return PlanReport.of(file, model, planner).withDisplayUnit(unit);
    }

    @Override
    public PlanReport failed(String file, List<Problem> problems) {
        return PlanReport.failed(file, problems);
    }
}
