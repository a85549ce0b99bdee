package dev.facegraph.report;

import dev.facegraph.io.Body;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Plan;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Unplanned;
import dev.facegraph.planning.Warning;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.report.internal.TextTable;
import dev.facegraph.topology.Face;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Lays a plan report out as a route sheet. */
final class PlanTable {
    private static final int NAMED = 6;

    private final LengthUnit unit;
    private final PlanWords words;
    private final ReportText text = new ReportText();

    PlanTable(LengthUnit unit) {
        this.unit = unit;
        this.words = PlanWords.in(unit);
    }

    String write(PlanReport report) {
        text.heading(report, report.status() == Report.Status.OK ? "" : ": not everything in it has a plan");
        for (PlanReport.Part part : report.parts()) {
            if (report.parts().size() > 1) text.line("");
            body(part.body(), part.plan());
        }
        if (!report.parts().isEmpty()) {
            text.line("");
            text.line("Assumptions");
            report.parts().get(0).plan().assumptions().forEach(sentence -> text.line("  " + words.sentence(sentence)));
        }
        return text.toString();
    }

    private void body(Body body, Plan plan) {
        text.line(ReportText.title(body));
        text.line("Stock: " + plan.material().name() + " " + words.stock(plan.stock()));
        for (int i = 0; i < plan.setups().size(); i++) {
            setup(i + 1, plan.setups().get(i), plan);
        }
        if (!plan.unplanned().isEmpty()) {
            TextTable table = new TextTable("Not planned", "Faces", "Reason");
            for (Unplanned each : plan.unplanned()) {
                table.row(
                        subject(each.feature(), each.faces(), plan), ids(each.faces()), words.sentence(each.reason()));
            }
            text.line("").add(table);
        }
        warnings(plan);
        text.line("");
        text.line(Numbers.count(plan.setups().size(), "set-up") + ", "
                + Numbers.count(plan.operations().size(), "operation") + ", "
                + words.volume(plan.removedVolume()) + " " + words.volumeUnit() + " to remove, about "
                + Numbers.format(plan.minutes(), 1) + " min"
                + (plan.unplanned().isEmpty() ? "." : " without what is not planned."));
    }

    private void setup(int number, Setup setup, Plan plan) {
        text.line("");
        text.line("Set-up " + number + ": " + setup.machine().key() + ", tools enter along "
                + Callouts.in(unit).direction(setup.direction()) + "; "
                + Numbers.count(setup.toolChanges(), "tool change") + ", " + Numbers.format(setup.minutes(), 1)
                + " min");
        TextTable table = new TextTable(
                        "Op",
                        "Operation",
                        "Feature",
                        "Tool",
                        "",
                        "Depth (" + unit.symbol() + ")",
                        words.volumeUnit(),
                        "min",
                        "After")
                .alignRight(0, 5, 6, 7);
        for (Operation operation : setup.operations()) {
            table.row(
                    number(operation.id()),
                    operation.kind().key().replace('-', ' '),
                    subject(operation.feature(), operation.faces(), plan),
                    operation.tool().id(),
                    words.tool(operation.tool()),
                    unit.format(operation.depth()),
                    words.volume(operation.removedVolume()),
                    Numbers.format(operation.minutes(), 2),
                    few(operation.after().stream().map(PlanTable::number).toList()));
        }
        text.add(table);
    }

    /** What is not planned has been listed, so its warnings are left out. */
    private void warnings(Plan plan) {
        List<Warning> warnings = plan.warnings().stream()
                .filter(warning ->
                        warning.kind() != Warning.Kind.UNDERCUT && warning.kind() != Warning.Kind.UNREACHABLE)
                .toList();
        if (warnings.isEmpty()) return;
        TextTable table = new TextTable("Warning", "Feature", "Faces", "");
        for (Warning warning : warnings) {
            table.row(
                    warning.kind().key().replace('-', ' '),
                    subject(warning.feature(), warning.faces(), plan),
                    ids(warning.faces()),
                    words.sentence(warning.message()));
        }
        text.line("").add(table);
    }

    private static String subject(Optional<String> feature, List<Face> faces, Plan plan) {
        return feature.orElseGet(
                () -> new HashSet<>(plan.recognition().baseFaces()).containsAll(faces) ? "base shape" : "other faces");
    }

    private static String number(String operation) {
        return operation.substring(operation.indexOf('-') + 1);
    }

    private static String ids(List<Face> faces) {
        return few(faces.stream().map(Face::id).toList());
    }

    private static String few(List<String> names) {
        if (names.size() <= NAMED) return String.join(" ", names);
        return String.join(" ", names.subList(0, NAMED - 1)) + " and " + (names.size() - NAMED + 1) + " more";
    }
}
