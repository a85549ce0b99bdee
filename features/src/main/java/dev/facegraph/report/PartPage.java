package dev.facegraph.report;

import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.io.internal.AtomicFile;
import dev.facegraph.planning.Planner;
import dev.facegraph.recognition.Recognizer;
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
    private final Recognizer recognizer;
    private final @Nullable Planner planner;
    private final LengthUnit unit;

    private PartPage(String title, Model model, Recognizer recognizer, @Nullable Planner planner, LengthUnit unit) {
        this.title = Objects.requireNonNull(title, "title");
        this.model = Objects.requireNonNull(model, "model");
        this.recognizer = Objects.requireNonNull(recognizer, "recognizer");
        this.planner = planner;
        this.unit = Objects.requireNonNull(unit, "unit");
    }

    /** Returns the page of a model, with the standard recognizer and planner. The title is usually its file's name. */
    public static PartPage of(String title, Model model) {
        return new PartPage(title, model, Recognizer.standard(), Planner.standard(), LengthUnit.MILLIMETER);
    }

    /** Sets the recognizer that finds the features. */
    public PartPage withRecognizer(Recognizer other) {
        return new PartPage(title, model, other, planner, unit);
    }

    /** Sets the planner, and with it the stock, the tools and the material. */
    public PartPage withPlanner(Planner other) {
        return new PartPage(title, model, recognizer, Objects.requireNonNull(other, "planner"), unit);
    }

    /** Returns a page that holds nothing about stock, tools or times. */
    public PartPage withoutPlan() {
        return new PartPage(title, model, recognizer, null, unit);
    }

    /** Sets the unit in which the page opens. Its reader can switch. */
    public PartPage withDisplayUnit(LengthUnit first) {
        return new PartPage(title, model, recognizer, planner, first);
    }

    /**
     * Returns the page's text, which is the same on every run.
     *
     * @param omissions is told of each body, picture, plan or level of detail that could not be made; the page says so
     *     too, and shows the rest
     * @throws ModelingException if there is no body to show
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public String toHtml(Consumer<Problem> omissions) {
        FeatureReport report = FeatureReport.of(title, model, recognizer);
        List<Problem> problems = report.problems();
        if (report.parts().isEmpty()) {
            String cause = problems.isEmpty() ? "" : ": " + problems.get(problems.size() - 1);
            throw new ModelingException(title + ": there is no body to show" + cause);
        }
        problems.subList(model.problems().size(), problems.size()).forEach(omissions);
        return PageTemplate.fill(title, PageData.write(report, unit, planner, omissions));
    }

    /** Writes the page to a file, whole or not at all, and returns the omissions that {@link #toHtml} tells of. */
    public List<Problem> write(Path file) throws IOException {
        List<Problem> omissions = new ArrayList<>();
        byte[] html = toHtml(omissions::add).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(html));
        return List.copyOf(omissions);
    }
}
