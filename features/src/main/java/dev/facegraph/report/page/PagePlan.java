package dev.facegraph.report.page;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Cost;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Plan;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Stock;
import dev.facegraph.planning.Warning;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.Callouts;
import dev.facegraph.report.LengthUnit;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.report.internal.ReportJson;
import dev.facegraph.report.page.PageJson.Fact;
import dev.facegraph.report.wording.IdList;
import dev.facegraph.report.wording.PlanWords;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes one body's plan for the page. Each entry has the name, aside and note of its row, and further facts. */
final class PagePlan {
    private static final int MINUTES_PER_HOUR = 60;
    private static final int SECONDS_PER_MINUTE = 60;

    private final ReportJson json;
    private final PageJson fields;
    private final Plan plan;
    private final Recognition found;

    PagePlan(ReportJson json, Plan plan, Recognition found) {
        this.found = found;
        this.json = json;
        this.fields = new PageJson(json);
        this.plan = plan;
    }

    void write() {
        json.text(
                "summary",
                Numbers.count(plan.operations().size(), "operation")
                        + (plan.minutes() == 0
                                ? ""
                                : ", about " + time(plan.minutes())
                                        + (plan.complete() ? " a part" : " for what is planned")));
        json.object("price", plan.cost(), this::price);
        json.objects(
                "featureCosts",
                plan.cost().byFeature().entrySet(),
                share -> json.text("feature", share.getKey())
                        .text("cost", PlanWords.money(share.getValue(), plan.cost())));
        json.object("stock", plan.stock(), this::stock);
        json.objects("setups", plan.setups(), this::setup);
        json.objects(
                "unplanned",
                plan.unplanned(),
                each -> caution("Not planned", each.feature(), each.faces(), each.reason()));
        json.objects(
                "warnings",
                plan.warnings().stream().filter(PagePlan::isNews).toList(),
                each -> caution(heading(each.kind().key()), each.feature(), each.faces(), each.message()));
        json.objects("assumptions", plan.assumptions(), text -> fields.worded("text", sentence(text)));
    }

    /** The other warnings repeat the reasons for what is not planned. */
    private static boolean isNews(Warning warning) {
        return warning.kind() != Warning.Kind.UNDERCUT && warning.kind() != Warning.Kind.UNREACHABLE;
    }

    private void price(Cost cost) {
        String each = cost.quantity() > 1 ? "each for " + cost.quantity() : "for one";
        boolean doubted = plan.warnings().stream().anyMatch(warning -> warning.kind() == Warning.Kind.PRICE);
        String caveat = each + (!plan.complete() ? ", incomplete" : doubted ? ", see the warning" : "");
        json.flag("firm", plan.complete() && !doubted);
        String parts = "material " + PlanWords.amount(cost.material()) + ", programming "
                + PlanWords.amount(cost.programming()) + ", set-up " + PlanWords.amount(cost.setup()) + ", cutting "
                + PlanWords.amount(cost.cutting()) + ", deburring " + PlanWords.amount(cost.deburring());
        json.text("name", "Price " + caveat).text("caveat", caveat).text("note", parts);
        json.text("aside", PlanWords.money(cost.perPart(), cost));
        fields.facts(List.of(
                new Fact("Whole batch", unit -> PlanWords.money(cost.total(), cost)),
                new Fact("Leaves out", unit -> plan.complete() ? "" : "what is not planned")));
    }

    private void stock(Stock stock) {
        json.text("name", "Stock");
        fields.worded(
                        "note",
                        unit -> plan.material().name() + " "
                                + PlanWords.in(unit).stock(stock))
                .facts(List.of(Fact.volume("Volume", stock.volume()), Fact.volume("To remove", plan.removedVolume())));
        json.directions("bottom", outline(stock, -1)).directions("top", outline(stock, 1));
    }

    /** Returns the corners of one end of the stock. */
    private static List<Vec3> outline(Stock stock, int end) {
        return stock.outline().stream()
                .map(corner ->
                        corner.plus(end * stock.size().z() / 2, stock.frame().z()))
                .toList();
    }

    private void setup(Setup setup) {
        String label = "Set-up " + (plan.setups().indexOf(setup) + 1);
        boolean spindle = setup.workholding() != Setup.Workholding.NONE;
        boolean indexed = spindle && setup.directions().size() > 1;
        String along = indexed
                ? ", " + setup.directions().size() + " directions"
                : ", tools along " + Callouts.in(LengthUnit.MILLIMETER).direction(setup.direction());
        json.text("id", setup.id()).text("label", label);
        if (spindle) json.direction("direction", setup.direction());
        json.text("name", label + ": " + setup.machineName() + (spindle ? along : ""));
        json.text("aside", time(setup.minutes()));
        fields.facts(List.of(
                new Fact("Holding", sentence(setup.holding())),
                new Fact(
                        "Preparation",
                        unit -> setup.preparationMinutes() > 0 ? time(setup.preparationMinutes()) + " a batch" : ""),
                new Fact("Operations", unit -> String.valueOf(setup.operations().size())),
                new Fact("Tool changes", unit -> spindle ? String.valueOf(setup.toolChanges()) : "")));
        json.objects("steps", PlanWords.runs(setup.operations()), run -> step(run, spindle, indexed));
    }

    private static Function<LengthUnit, String> tooling(Operation operation, boolean indexed) {
        return unit -> PlanWords.in(unit).tool(operation.tool())
                + operation
                        .note()
                        .map(note -> ", " + PlanWords.in(unit).sentence(note))
                        .orElse("")
                + (indexed ? ", along " + Callouts.in(unit).direction(operation.direction()) : "");
    }

    private void step(List<Operation> run, boolean spindle, boolean indexed) {
        Operation first = run.get(0);
        json.text(
                "numbers",
                first.id() + (run.size() > 1 ? " to " + run.get(run.size() - 1).id() : ""));
        json.text("name", name(run));
        json.text("aside", time(run.stream().mapToDouble(Operation::minutes).sum()));
        fields.worded("note", tooling(first, indexed));
        json.objects("operations", run, operation -> operation(operation, spindle, indexed));
    }

    /** Returns the kind of some operations and what they work on, such as {@code Drill: hole-1 to 6}. */
    private String name(List<Operation> run) {
        List<Feature> features = run.stream()
                .flatMap(operation -> operation.feature().flatMap(found::feature).stream())
                .toList();
        String kind = heading(run.get(0).kind().key());
        List<String> work = new ArrayList<>();
        run.stream()
                .filter(operation -> operation.feature().isEmpty())
                .map(PlanWords::subject)
                .filter(subject -> !subject.equalsIgnoreCase(kind))
                .findFirst()
                .ifPresent(work::add);
        if (!features.isEmpty()) work.add(IdList.of(features));
        return kind + (work.isEmpty() ? "" : ": ") + String.join(", ", work);
    }

    private void operation(Operation operation, boolean spindle, boolean indexed) {
        json.text("id", operation.id()).text("aside", time(operation.minutes())).texts("after", operation.after());
        json.text("name", name(List.of(operation)));
        if (spindle) json.direction("direction", operation.direction());
        json.texts("features", operation.feature().stream().toList());
        fields.faces(operation.faces())
                .worded("note", tooling(operation, indexed))
                .facts(List.of(
                        new Fact("Tool", unit -> operation.tool().id()),
                        new Fact(
                                "Depth",
                                unit -> operation.depth() > 0
                                        ? unit.format(operation.depth()) + " " + unit.symbol()
                                        : ""),
                        Fact.volume("Removes", operation.removedVolume()),
                        new Fact("Number", unit -> operation.id())));
    }

    private void caution(String name, Optional<String> feature, List<Face> faces, String message) {
        json.text("name", name)
                .text("aside", feature.orElse(faces.isEmpty() ? "" : Numbers.count(faces.size(), "face")));
        json.texts("features", feature.stream().toList());
        fields.faces(faces).worded("note", sentence(message));
    }

    private static Function<LengthUnit, String> sentence(String text) {
        return unit -> PlanWords.in(unit).sentence(text);
    }

    private static String heading(String key) {
        return Character.toUpperCase(key.charAt(0)) + key.substring(1).replace('-', ' ');
    }

    private static String time(double minutes) {
        if (minutes == 0) return "";
        long whole = Math.round(minutes);
        if (minutes < 1) return Math.max(1, Math.round(minutes * SECONDS_PER_MINUTE)) + " s";
        if (whole < MINUTES_PER_HOUR) return Numbers.format(minutes, 1) + " min";
        return whole / MINUTES_PER_HOUR + " h " + whole % MINUTES_PER_HOUR + " min";
    }
}
