package dev.facegraph.report;

import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.io.internal.AtomicFile;
import dev.facegraph.planning.Planner;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.report.page.PageData;
import dev.facegraph.report.page.PageTemplate;
import dev.facegraph.sheet.BendAllowance;
import dev.facegraph.tolerancing.Requirements;
import dev.facegraph.topology.ModelingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One HTML page that shows a model: each body in 3D, its features, its face adjacency graph, its levels of detail and
 * its process plan. The page needs no other file and no network. Immutable.
 *
 * <pre>{@code PartPage.of("plate.step", model).write(Path.of("plate.html"));}</pre>
 */
public final class PartPage {
    private final String title;
    private final Model model;
    private final Choices choices;

    /** Changed only between a copy and the page that is made of it. */
    private static final class Choices {
        Recognizer recognizer = Recognizer.standard();

        @Nullable
        Planner planner = Planner.standard();

        LengthUnit unit = LengthUnit.MILLIMETER;
        Requirements requirements = Requirements.NONE;
        BendAllowance allowance = BendAllowance.DEFAULT;
        Consumer<String> progress = stage -> {};
    }

    private PartPage(String title, Model model, Choices choices) {
        this.title = Objects.requireNonNull(title, "title");
        this.model = Objects.requireNonNull(model, "model");
        this.choices = choices;
    }

    private PartPage with(Consumer<Choices> change) {
        Choices copy = new Choices();
        copy.recognizer = choices.recognizer;
        copy.planner = choices.planner;
        copy.unit = choices.unit;
        copy.requirements = choices.requirements;
        copy.allowance = choices.allowance;
        copy.progress = choices.progress;
        change.accept(copy);
        return new PartPage(title, model, copy);
    }

    /** Returns the page of a model, with the standard recognizer and planner. The title is usually its file's name. */
    public static PartPage of(String title, Model model) {
        return new PartPage(title, model, new Choices());
    }

    /** Sets the recognizer that finds the features. */
    public PartPage withRecognizer(Recognizer other) {
        return with(next -> next.recognizer = Objects.requireNonNull(other, "recognizer"));
    }

    /** Sets the planner, and with it the stock, the tools and the material. */
    public PartPage withPlanner(Planner other) {
        return with(next -> next.planner = Objects.requireNonNull(other, "planner"));
    }

    /** Returns a page that holds nothing about stock, tools or times. */
    public PartPage withoutPlan() {
        return with(next -> next.planner = null);
    }

    /** Sets the unit in which the page opens. Its reader can switch. */
    public PartPage withDisplayUnit(LengthUnit first) {
        return with(next -> next.unit = Objects.requireNonNull(first, "unit"));
    }

    /** Sets the fits, threads and general tolerance that the features are shown and planned with. */
    public PartPage withRequirements(Requirements requirements) {
        return with(next -> next.requirements = Objects.requireNonNull(requirements, "requirements"));
    }

    /** Sets how bends are laid flat in the pattern that is shown. The plan takes its planner's allowance. */
    public PartPage withBendAllowance(BendAllowance allowance) {
        return with(next -> next.allowance = Objects.requireNonNull(allowance, "allowance"));
    }

    /** Has a listener told of each stage of the work as it begins, in words such as {@code making the plan}. */
    public PartPage withProgress(Consumer<String> listener) {
        return with(next -> next.progress = Objects.requireNonNull(listener, "listener"));
    }

    /**
     * Returns the page's text, which is the same on every run.
     *
     * @param omissions is told of each body, picture, plan or level of detail that could not be made; the page says so
     *     too, and shows the rest. It also gets the warnings of requirements that could not be applied
     * @throws ModelingException if there is no body to show
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public String toHtml(Consumer<Problem> omissions) {
        choices.progress.accept("recognizing features");
        FeatureReport report = FeatureReport.of(title, model, choices.recognizer)
                .withRequirements(choices.requirements)
                .withBendAllowance(choices.allowance);
        List<Problem> problems = report.problems();
        if (report.parts().isEmpty()) {
            String cause = problems.isEmpty() ? "" : ": " + problems.get(problems.size() - 1);
            throw new ModelingException(title + ": there is no body to show" + cause);
        }
        problems.stream().filter(problem -> !model.problems().contains(problem)).forEach(omissions);
        return PageTemplate.fill(
                title, PageData.write(report, choices.unit, choices.planner, omissions, choices.progress));
    }

    /** Writes the page to a file, whole or not at all, and returns the omissions that {@link #toHtml} tells of. */
    public List<Problem> write(Path file) throws IOException {
        List<Problem> omissions = new ArrayList<>();
        byte[] html = toHtml(omissions::add).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(html));
        return List.copyOf(omissions);
    }
}
