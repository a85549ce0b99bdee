package dev.facegraph.report;

import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.planning.Plan;
import dev.facegraph.planning.Planner;
import dev.facegraph.report.internal.Failures;
import dev.facegraph.report.internal.ReportJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** The plan for every body in one file, as objects, JSON or a table. Immutable. */
public final class PlanReport extends Report {
    private final List<Part> parts;
    private final LengthUnit unit;

    private PlanReport(String file, List<Part> parts, List<Problem> problems, LengthUnit unit) {
        super(file, problems, !parts.isEmpty());
        this.parts = List.copyOf(parts);
        this.unit = Objects.requireNonNull(unit, "unit");
    }

    /** A body and its plan. */
    public static final class Part {
        private final Body body;
        private final Plan plan;

        private Part(Body body, Plan plan) {
            this.body = body;
            this.plan = plan;
        }

        public Body body() {
            return body;
        }

        public Plan plan() {
            return plan;
        }
    }

    /** As {@link #of(FeatureReport, Planner)}, with the features that the standard recognizer finds. */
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
        Objects.requireNonNull(planner, "planner");
        List<Part> parts = new ArrayList<>();
        List<Problem> problems = new ArrayList<>(features.problems());
        for (FeatureReport.Part part : features.parts()) {
            try {
                parts.add(new Part(part.body(), planner.plan(part.recognition())));
            } catch (RuntimeException e) {
                problems.add(Failures.ofBody(part.body().id(), "no plan", e));
            }
        }
        return new PlanReport(features.file(), parts, problems, LengthUnit.MILLIMETER);
    }

    /**
     * Returns the report of a file of which nothing could be read.
     *
     * @throws IllegalArgumentException if none of the problems is an error
     */
    public static PlanReport failed(String file, List<Problem> problems) {
        return new PlanReport(file, List.of(), requireError(problems), LengthUnit.MILLIMETER);
    }

    /** Sets the unit of the table. JSON is always in millimeters. */
    public PlanReport withDisplayUnit(LengthUnit shown) {
        return new PlanReport(file(), parts, problems(), shown);
    }

    /** Returns the bodies that were planned, in the model's order. */
    public List<Part> parts() {
        return parts;
    }

    @Override
    public String schema() {
        return "facegraph.plan/1";
    }

    @Override
    void writeBodies(ReportJson json) {
        new PlanJson(json).write(parts);
    }

    @Override
    public String toTable() {
        return new PlanTable(unit).write(this);
    }
}
