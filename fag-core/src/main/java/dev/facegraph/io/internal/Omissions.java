package dev.facegraph.io.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.io.Model;
import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.io.Problem;
import dev.facegraph.measure.Extents;
import dev.facegraph.nonmanifold.CellVertex;
import dev.facegraph.nonmanifold.Singularities;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What is lost when a model's sheets are passed over: in reading, or in writing a format that holds only solids. */
public final class Omissions {
    private Omissions() {}

    /**
     * Adds an error for each sheet that is probably the part itself, left open: it is larger than every solid, and most
     * of its edges join two faces, as those of construction surfaces do not.
     */
    public static Model withOpenMainBodies(Model model) {
        if (model.bodies().isEmpty() || model.nonManifoldBodies().isEmpty()) return model;
        double largest = model.bodies().stream()
                .mapToDouble(body -> Extents.box(body.solid()).diagonal())
                .max()
                .orElse(0);
        Set<Problem> problems = new LinkedHashSet<>();
        for (NonManifoldBody body : model.nonManifoldBodies()) {
            Singularities loose = Singularities.of(body.model());
            Box box = Box.around(loose.sheetFaces().stream()
                    .flatMap(face -> face.vertices().stream())
                    .map(CellVertex::point)
                    .toList());
            long edges = loose.sheetFaces().stream()
                    .flatMap(face -> face.edges().stream())
                    .distinct()
                    .count();
            if (!box.isEmpty()
                    && box.diagonal() > largest
                    && 2L * loose.freeEdges().size() <= edges) {
                problems.add(
                        Problem.error("the largest body is open, so it is left out; only the smaller solids are read")
                                .at(body.id()));
            }
        }
        problems.addAll(model.problems());
        return model.withProblems(List.copyOf(problems));
    }

    /** Warnings of the sheets and wires that any format but the JSON model leaves out. */
    public static List<Problem> ofSheets(Model model) {
        List<Problem> omissions = new ArrayList<>();
        for (NonManifoldBody body : model.nonManifoldBodies()) {
            Singularities loose = Singularities.of(body.model());
            if (loose.sheetFaces().isEmpty() && loose.wireEdges().isEmpty()) continue;
            omissions.add(Problem.warning(
                    "the sheets and wires of body " + body.id() + " are left out; only a .json model can hold them"));
        }
        return omissions;
    }
}
