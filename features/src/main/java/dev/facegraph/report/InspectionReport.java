package dev.facegraph.report;

import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.io.Problem;
import dev.facegraph.measure.StockBox;
import dev.facegraph.measure.Validity;
import dev.facegraph.report.internal.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** The validity, counts, mass properties, faces and edges of every body in one file. Immutable. */
public final class InspectionReport implements Report {
    private final String file;
    private final List<Body> bodies;
    private final List<NonManifoldInspection> others;
    private final List<Problem> problems;
    private final boolean listsElements;

    private InspectionReport(
            String file,
            List<Body> bodies,
            List<NonManifoldInspection> others,
            List<Problem> problems,
            boolean listsElements) {
        this.others = List.copyOf(others);
        this.file = file;
        this.bodies = List.copyOf(bodies);
        this.problems = List.copyOf(problems);
        this.listsElements = listsElements;
    }

    /**
     * Measures every body of a model. An invalid body gets a warning; one that cannot be measured is left out, with an
     * error.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static InspectionReport of(String file, Model model) {
        List<Body> measured = new ArrayList<>();
        List<Problem> problems = new ArrayList<>(model.problems());
        for (Body body : model.bodies()) {
            try {
                // Both are kept with the solid, so that writing the report cannot fail later.
                Validity validity = Validity.of(body.solid());
                StockBox.of(body.solid());
                measured.add(body);
                if (!validity.isValid()) {
                    problems.add(Problem.warning("the body is not valid, so its measures may be wrong: "
                                    + validity.faults().get(0))
                            .at(body.id()));
                }
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                problems.add(Problem.error("measuring failed: " + Failures.describe(e))
                        .at(body.id()));
            }
        }
        List<NonManifoldInspection> others = new ArrayList<>();
        for (NonManifoldBody body : model.nonManifoldBodies()) {
            try {
                others.add(new NonManifoldInspection(body));
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                problems.add(Problem.error("measuring failed: " + Failures.describe(e))
                        .at(body.id()));
            }
        }
        return new InspectionReport(file, measured, others, problems, false);
    }

    /** Returns the report of a file of which nothing could be read. */
    public static InspectionReport failed(String file, List<Problem> problems) {
        return new InspectionReport(file, List.of(), List.of(), problems, false);
    }

    /** Returns a report whose table also has a row for each face, edge and placement, as the JSON always does. */
    public InspectionReport withElementRows(boolean listed) {
        return new InspectionReport(file, bodies, others, problems, listed);
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public Status status() {
        return Status.of(problems, !bodies.isEmpty() || !others.isEmpty());
    }

    @Override
    public List<Problem> problems() {
        return problems;
    }

    /** Returns the bodies that were measured; {@code MassProperties.of} and its kin give their figures at no cost. */
    public List<Body> bodies() {
        return bodies;
    }

    List<NonManifoldInspection> others() {
        return others;
    }

    @Override
    public String toJson() {
        return InspectionJson.write(this, true);
    }

    @Override
    public String toJsonLine() {
        return InspectionJson.write(this, false);
    }

    @Override
    public String toTable() {
        return new InspectionTable(listsElements).write(this);
    }
}
