package dev.facegraph.report;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.hierarchy.Attribute;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.recognition.FeatureHierarchy;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.report.internal.Failures;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The features of every body in one file, as objects, JSON, CSV or a table. Immutable. */
public final class FeatureReport implements Report {
    private final String file;
    private final List<Part> parts;
    private final List<Problem> problems;
    private final boolean explained;
    private final LengthUnit unit;
    private final Map<Recognition, Hierarchy> measured;

    private FeatureReport(
            String file,
            List<Part> parts,
            List<Problem> problems,
            boolean explained,
            LengthUnit unit,
            Map<Recognition, Hierarchy> measured) {
        this.measured = measured;
        this.file = file;
        this.parts = List.copyOf(parts);
        this.problems = List.copyOf(problems);
        this.explained = explained;
        this.unit = unit;
    }

    /** A body and what was found in it. */
    public record Part(Body body, Recognition recognition) {
        /** Returns the area of the faces that are neither in a feature nor in the base shape, in square millimetres. */
        public double unexplainedArea() {
            double area = 0;
            for (Face face : recognition.unexplainedFaces()) {
                area += FaceRegion.of(recognition.solid(), face).area();
            }
            return area;
        }
    }

    /** Recognizes every body of a model with the standard recognizer. */
    public static FeatureReport of(String file, Model model) {
        return of(file, model, Recognizer.standard());
    }

    /**
     * Recognizes every body of a model. A body on which the recognizer fails is left out, with a problem.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static FeatureReport of(String file, Model model, Recognizer recognizer) {
        List<Part> parts = new ArrayList<>();
        List<Problem> problems = new ArrayList<>(model.problems());
        if (model.bodies().isEmpty()) problems.add(Problem.error("the file holds no solid"));
        for (Body body : model.bodies()) {
            Cancellation.check();
            try {
                parts.add(new Part(body, recognizer.recognize(body.solid())));
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                problems.add(Problem.error("recognition failed: " + Failures.describe(e))
                        .at(body.id()));
            }
        }
        return new FeatureReport(file, parts, problems, false, LengthUnit.MILLIMETER, Map.of());
    }

    /** Returns the report of a file of which nothing could be read. */
    public static FeatureReport failed(String file, List<Problem> problems) {
        return new FeatureReport(file, List.of(), problems, false, LengthUnit.MILLIMETER, Map.of());
    }

    /** Returns a report whose texts also give each feature's evidence, and in JSON its tool volume. */
    public FeatureReport withExplanations(boolean explain) {
        return new FeatureReport(file, parts, problems, explain, unit, measured);
    }

    /** Returns a report whose table uses another unit. JSON and CSV are always in millimetres. */
    public FeatureReport withTableUnit(LengthUnit tableUnit) {
        return new FeatureReport(file, parts, problems, explained, tableUnit, measured);
    }

    /** Returns a report that also gives the volume that each feature removes or adds. That takes healing each body. */
    public FeatureReport withVolumes() {
        Map<Recognition, Hierarchy> hierarchies = new HashMap<>();
        for (Part part : parts) hierarchies.put(part.recognition(), FeatureHierarchy.of(part.recognition()));
        return new FeatureReport(file, parts, problems, explained, unit, hierarchies);
    }

    /** The attribute that knows a feature's volume, if volumes were asked for. */
    Optional<Attribute> measured(Recognition found, Feature feature) {
        return Optional.ofNullable(measured.get(found)).flatMap(hierarchy -> hierarchy.attribute(feature.id()));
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
        return FeatureJson.write(this, explained, true);
    }

    @Override
    public String toJsonLine() {
        return FeatureJson.write(this, explained, false);
    }

    @Override
    public String toTable() {
        return new FeatureTable(unit, explained).write(this);
    }

    /** Returns the line of column names that goes before the {@link #toCsvRows} of one report or many. */
    public static String csvHeader() {
        return FeatureCsv.header();
    }

    /** Returns one row for each feature. A file or body without features has one row too, so none goes missing. */
    public String toCsvRows() {
        return FeatureCsv.rows(this, explained);
    }
}
