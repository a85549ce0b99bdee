package dev.facegraph.io.step.exchange;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.io.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The problems of one file: each once, errors first, and not so many that they bury the first. */
public final class Problems {
    private static final int MOST = 100;
    private static final int LONGEST_QUOTE = 120;

    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    public void add(Problem problem) {
        (problem.severity() == Problem.Severity.ERROR ? errors : warnings).add(problem);
    }

    /** Runs a step whose failure leaves the rest of the file readable. */
    public void attempt(Runnable step) {
        Cancellation.check();
        try {
            step.run();
        } catch (StepException e) {
            add(e.recover());
        }
    }

    /** Runs a step whose failure costs no geometry, and so is only a warning that starts with {@code loss}. */
    public void tolerate(String loss, Runnable step) {
        Cancellation.check();
        try {
            step.run();
        } catch (StepException e) {
            add(asWarning(loss, e.recover()));
        }
    }

    public static Problem asWarning(String loss, Problem cause) {
        Problem warning = Problem.warning(loss + ": " + cause.message());
        Problem placed = cause.entity().map(warning::at).orElse(warning);
        return cause.line().isPresent() ? placed.onLine(cause.line().getAsInt()) : placed;
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public List<Problem> list() {
        List<Problem> all = new ArrayList<>(errors);
        all.addAll(warnings);
        if (all.size() <= MOST) return all;
        List<Problem> first = new ArrayList<>(all.subList(0, MOST));
        first.add(Problem.warning((all.size() - MOST) + " more problems are not listed"));
        return first;
    }

    /** A file's text made fit for a message of one line. */
    public static String quoted(String text) {
        StringBuilder quote = new StringBuilder("\"");
        text.codePoints().limit(LONGEST_QUOTE).forEach(c -> quote.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quote.append('"').toString();
    }
}
