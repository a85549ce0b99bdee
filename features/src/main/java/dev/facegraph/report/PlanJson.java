package dev.facegraph.report;

import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Plan;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Stock;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.Unplanned;
import dev.facegraph.planning.Warning;
import dev.facegraph.report.internal.ReportJson;
import java.util.List;

/** Writes a plan report as JSON. */
final class PlanJson {

    private final ReportJson json;

    PlanJson(ReportJson json) {
        this.json = json;
    }

    void write(List<PlanReport.Part> parts) {
        json.objects("bodies", parts, this::body);
    }

    private void body(PlanReport.Part part) {
        Plan plan = part.plan();
        json.text("id", part.body().id())
                .text("name", part.body().name())
                .count("quantity", part.body().placements().size())
                .object("stock", plan.stock(), this::stock)
                .text("material", plan.material().name())
                .number("removedVolume", plan.removedVolume())
                .number("minutes", plan.minutes())
                .objects("setups", plan.setups(), this::setup)
                .objects("unplanned", plan.unplanned(), this::unplanned)
                .objects("warnings", plan.warnings(), this::warning)
                .objects(
                        "access",
                        plan.recognition().features(),
                        feature -> json.text("feature", feature.id()).directions("directions", plan.access(feature)))
                .texts("assumptions", plan.assumptions());
    }

    private void stock(Stock stock) {
        json.text("shape", stock.shape().key()).point("size", stock.size());
        if (stock.shape() == Stock.Shape.BAR) {
            json.number("diameter", stock.size().x())
                    .number("length", stock.size().z());
        }
        json.point("center", stock.frame().origin())
                .direction("x", stock.frame().x())
                .direction("y", stock.frame().y())
                .direction("z", stock.frame().z())
                .number("volume", stock.volume());
    }

    private void setup(Setup setup) {
        json.text("id", setup.id())
                .text("machine", setup.machine().key())
                .direction("direction", setup.direction())
                .count("toolChanges", setup.toolChanges())
                .number("minutes", setup.minutes())
                .objects("operations", setup.operations(), this::operation);
    }

    private void operation(Operation operation) {
        json.text("id", operation.id())
                .text("feature", operation.feature().orElse(null))
                .text("kind", operation.kind().key())
                .object("tool", operation.tool(), this::tool)
                .texts("after", operation.after())
                .ids("faces", operation.faces())
                .point("tip", operation.tip())
                .number("depth", operation.depth())
                .number("removedVolume", operation.removedVolume())
                .number("minutes", operation.minutes());
    }

    private void tool(Tool tool) {
        json.text("id", tool.id())
                .text("kind", tool.kind().key())
                .number("diameter", tool.diameter())
                .number("reach", tool.reach());
        if (tool.kind().isPointed()) json.number("angle", tool.angle());
        json.count("flutes", tool.flutes());
    }

    private void unplanned(Unplanned unplanned) {
        json.text("feature", unplanned.feature().orElse(null))
                .text("reason", unplanned.reason())
                .ids("faces", unplanned.faces());
    }

    private void warning(Warning warning) {
        json.text("kind", warning.kind().key())
                .text("feature", warning.feature().orElse(null))
                .text("message", warning.message())
                .ids("faces", warning.faces());
    }
}
