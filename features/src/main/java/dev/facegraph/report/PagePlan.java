package dev.facegraph.report;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Plan;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Stock;
import dev.facegraph.planning.Warning;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.PageJson.Fact;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.report.internal.ReportJson;
import dev.facegraph.report.wording.IdList;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes one body's plan for the page. Each entry has the name, aside and note of its row, and further facts. */
final class PagePlan {
    private static final int BAR_SIDES = 48;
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
                Numbers.count(plan.operations().size(), "operation") + ", about " + time(plan.minutes())
                        + (plan.unplanned().isEmpty() ? "" : " for what is planned"));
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
        boolean bar = stock.shape() == Stock.Shape.BAR;
        int sides = bar ? BAR_SIDES : 4;
        Vec3 half = stock.size().times(0.5);
        double reach = bar ? 1 : Math.sqrt(2);
        return IntStream.range(0, sides)
                .mapToDouble(corner -> Math.PI / 4 + 2 * Math.PI * corner / sides)
                .mapToObj(angle -> stock.frame()
                        .point(reach * half.x() * Math.cos(angle), reach * half.y() * Math.sin(angle), end * half.z()))
                .toList();
    }

    private void setup(Setup setup) {
        String label = "Set-up " + (plan.setups().indexOf(setup) + 1);
        String along = Callouts.in(LengthUnit.MILLIMETER).direction(setup.direction());
        json.text("id", setup.id()).text("label", label).direction("direction", setup.direction());
        json.text("name", label + ": " + setup.machine().key() + ", tools along " + along);
        json.text("aside", time(setup.minutes()));
        fields.facts(List.of(
                new Fact("Operations", unit -> String.valueOf(setup.operations().size())),
                new Fact("Tool changes", unit -> String.valueOf(setup.toolChanges()))));
        json.objects("steps", steps(setup), run -> step(run, setup.direction()));
    }

    /** Folds each run of operations of one kind with one tool. */
    private static List<List<Operation>> steps(Setup setup) {
        List<List<Operation>> steps = new ArrayList<>();
        Operation last = null;
        for (Operation operation : setup.operations()) {
            boolean same = last != null
                    && last.kind() == operation.kind()
                    && last.tool().equals(operation.tool());
            if (!same) steps.add(new ArrayList<>());
            steps.get(steps.size() - 1).add(operation);
            last = operation;
        }
        return steps;
    }

    private void step(List<Operation> run, Vec3 direction) {
        Operation first = run.get(0);
        json.text(
                "numbers",
                first.id() + (run.size() > 1 ? " to " + run.get(run.size() - 1).id() : ""));
        json.text("name", name(run));
        json.text("aside", time(run.stream().mapToDouble(Operation::minutes).sum()));
        fields.worded("note", unit -> PlanWords.in(unit).tool(first.tool()));
        json.objects("operations", run, operation -> operation(operation, direction));
    }

    /** Returns the kind of some operations and what they work on, such as {@code Drill: hole-1 to 6}. */
    private String name(List<Operation> run) {
        List<Feature> features = run.stream()
                .flatMap(operation -> operation.feature().flatMap(found::feature).stream())
                .toList();
        List<String> work = new ArrayList<>();
        if (run.stream().anyMatch(operation -> operation.feature().isEmpty())) work.add("base shape");
        if (!features.isEmpty()) work.add(IdList.of(features));
        return heading(run.get(0).kind().key()) + ": " + String.join(", ", work);
    }

    private void operation(Operation operation, Vec3 direction) {
        json.text("id", operation.id()).text("aside", time(operation.minutes())).texts("after", operation.after());
        json.text("name", name(List.of(operation))).direction("direction", direction);
        json.texts("features", operation.feature().stream().toList());
        fields.faces(operation.faces())
                .worded("note", unit -> PlanWords.in(unit).tool(operation.tool()))
                .facts(List.of(
                        new Fact("Tool", unit -> operation.tool().id()),
                        new Fact("Depth", unit -> unit.format(operation.depth()) + " " + unit.symbol()),
                        Fact.volume("Removes", operation.removedVolume()),
                        new Fact("Number", unit -> operation.id())));
    }

    private void caution(String name, Optional<String> feature, List<Face> faces, String message) {
        json.text("name", name).text("aside", feature.orElse(Numbers.count(faces.size(), "face")));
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
        long whole = Math.round(minutes);
        if (minutes < 1) return Math.max(1, Math.round(minutes * SECONDS_PER_MINUTE)) + " s";
        if (whole < MINUTES_PER_HOUR) return Numbers.format(minutes, 1) + " min";
        return whole / MINUTES_PER_HOUR + " h " + whole % MINUTES_PER_HOUR + " min";
    }
}
