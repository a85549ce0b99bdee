package dev.facegraph.report;

import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.planning.Plan;
import dev.facegraph.planning.Planner;
import dev.facegraph.report.internal.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** The plan for every body in one file, as objects, JSON or a table. Immutable. */
public final class PlanReport implements Report {
    private final String file;
    private final List<Part> parts;
    private final List<Problem> problems;
    private final LengthUnit unit;

    private PlanReport(String file, List<Part> parts, List<Problem> problems, LengthUnit unit) {
        this.file = file;
        this.parts = List.copyOf(parts);
        this.problems = List.copyOf(problems);
        this.unit = unit;
    }

    /** A body and its plan. */
    public record Part(Body body, Plan plan) {}

    /** Recognizes and plans every body of a model. */
    public static PlanReport of(String file, Model model, Planner planner) {
        return of(FeatureReport.of(file, model), planner);
    }

    /**
     * Plans every body of a feature report. One that cannot be planned at all, as when it does not fit the stock, is
     * left out, with a problem.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static PlanReport of(FeatureReport features, Planner planner) {
        List<Part> parts = new ArrayList<>();
        List<Problem> problems = new ArrayList<>(features.problems());
        for (FeatureReport.Part part : features.parts()) {
            try {
                parts.add(new Part(part.body(), planner.plan(part.recognition())));
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                problems.add(Problem.error("no plan: " + Failures.describe(e))
                        .at(part.body().id()));
            }
        }
        return new PlanReport(features.file(), parts, problems, LengthUnit.MILLIMETER);
    }

    /** Returns the report of a file of which nothing could be read. */
    public static PlanReport failed(String file, List<Problem> problems) {
        return new PlanReport(file, List.of(), problems, LengthUnit.MILLIMETER);
    }

    /** Returns a report whose table uses another unit. JSON is always in millimeters. */
    public PlanReport withTableUnit(LengthUnit tableUnit) {
        return new PlanReport(file, parts, problems, tableUnit);
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public Status status() {
        return Status.of(problems, !parts.isEmpty());
    }

    @Override
    public List<Problem> problems() {
        return problems;
    }

    public List<Part> parts() {
        return parts;
    }

    @Override
    public String toJson() {
        return PlanJson.write(this, true);
    }

    @Override
    public String toJsonLine() {
        return PlanJson.write(this, false);
    }

    @Override
    public String toTable() {
        return new PlanTable(unit).write(this);
    }
}
