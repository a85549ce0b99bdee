package dev.facegraph.report.page;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.io.Body;
import dev.facegraph.io.Problem;
import dev.facegraph.planning.Plan;
import dev.facegraph.planning.Planner;
import dev.facegraph.report.FeatureReport;
import dev.facegraph.report.LengthUnit;
import dev.facegraph.report.internal.Failures;
import dev.facegraph.report.internal.ReportJson;
import dev.facegraph.report.wording.SheetWords;
import dev.facegraph.sheet.FlatPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the JSON that the page's {@code model.js} reads. It travels with its reader, and is for no one else. */
public final class PageData {
    private static final String SCHEMA = "facegraph.page/1";

    /** Each placement is a draw call, so a larger assembly has no overview and is shown body by body. */
    private static final int MOST_PLACEMENTS = 2000;

    private final ReportJson json;
    private final FeatureReport.Part part;
    private final Consumer<Problem> listener;
    private final Consumer<String> progress;
    private final List<String> omissions = new ArrayList<>();

    private PageData(ReportJson json, FeatureReport.Part part, Consumer<Problem> listener, Consumer<String> progress) {
        this.progress = progress;
        this.json = json;
        this.part = part;
        this.listener = listener;
    }

    public static String write(
            FeatureReport report,
            LengthUnit unit,
            @Nullable Planner planner,
            Consumer<Problem> omissions,
            Consumer<String> progress) {
        ReportJson json = ReportJson.start(SCHEMA, report, false).text("unit", unit.symbol());
        long placements = report.parts().stream()
                .mapToLong(part -> part.body().placements().size())
                .sum();
        boolean placed = report.parts().size() > 1 && placements <= MOST_PLACEMENTS;
        json.objects("bodies", report.parts(), part -> {
            String which = report.parts().size() > 1
                    ? "body " + (report.parts().indexOf(part) + 1) + " of "
                            + report.parts().size() + ": "
                    : "";
            new PageData(json, part, omissions, stage -> progress.accept(which + stage)).body(placed, planner);
        });
        return json.finish();
    }

    private void body(boolean placed, @Nullable Planner planner) {
        Cancellation.check();
        Body body = part.body();
        json.text("id", body.id())
                .text("name", body.name())
                .count("quantity", body.placements().size());
        json.objects("placements", placed ? body.placements() : List.of(), json::placement);
        Optional<Hierarchy> hierarchy = levels();
        new PageFeatures(json, part, hierarchy.orElse(null)).write();
        Optional<FlatPattern> flat = part.flatPattern()
                .filter(pattern ->
                        SheetWords.isSheetWork(part) && pattern.overlap().isEmpty());
        json.object("flat", flat.orElse(null), new PageFlat(json, part)::write);
        Optional<Plan> plan = planner == null
                ? Optional.empty()
                : attempt(
                        "plan",
                        () -> planner.withQuantity(Math.multiplyExact(
                                        planner.quantity(), body.placements().size()))
                                .plan(part.recognition(), part.tolerancing()));
        json.object("plan", plan.orElse(null), made -> new PagePlan(json, made, part.recognition()).write());
        json.texts("omissions", omissions);
    }

    /** Writes the meshes, and returns the hierarchy from which the simplified ones came. */
    private Optional<Hierarchy> levels() {
        PageLevels levels = new PageLevels(part.body().solid());
        Optional<Hierarchy> hierarchy = attempt("picture", levels::drawFinished)
                .flatMap(tolerance ->
                        attempt("levels of detail", () -> levels.drawSimplified(part.recognition(), tolerance)));
        levels.write(json);
        return hierarchy;
    }

    /** Makes one part of the page, or notes why it is missing: a failure there should not cost the reader the rest. */
    private <T> Optional<T> attempt(String what, Supplier<T> maker) {
        progress.accept("making the " + what);
        try {
            return Optional.of(maker.get());
        } catch (RuntimeException e) {
            listener.accept(Failures.ofBody(part.body().id(), "the page has no " + what, e));
            omissions.add("Body " + part.body().id() + " has no " + what + ": " + Failures.describe(e));
            return Optional.empty();
        }
    }
}
