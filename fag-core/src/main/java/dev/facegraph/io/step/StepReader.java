package dev.facegraph.io.step;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.Problem;
import dev.facegraph.io.internal.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the bodies of an exchange file and reads each on its own, so that a bad one does not lose the others. */
final class StepReader {
    private StepReader() {}

    static Model read(Source source) throws ModelFileException {
        ExchangeFile file = new ExchangeFile(
                source.text(), List.of("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "GLOBAL_UNIT_ASSIGNED_CONTEXT"));
        List<Problem> problems = new ArrayList<>(file.damage());
        List<Body> bodies = new ArrayList<>();
        for (Entity brep : file.all("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS")) {
            try {
                List<Entity> contexts = file.all("GLOBAL_UNIT_ASSIGNED_CONTEXT");
                Boundary boundary =
                        BoundaryDecoder.solid(brep, contexts.isEmpty() ? Units.ASSUMED : Units.of(contexts.get(0)));
                if (source.options().analyticRecovery()) Recovery.apply(boundary, boundary.usesByBorder());
                for (Boundary.Patch patch : boundary.patches) {
                    if (patch.rings.size() > 1) {
                        patch.rings.sort(Comparator.comparingDouble(ring -> -Box.around(ring.uses.stream()
                                        .flatMap(use -> Stream.of(
                                                use.start().point,
                                                use.border.span.point(0.25),
                                                use.border.span.point(0.5),
                                                use.border.span.point(0.75)))
                                        .toList())
                                .diagonal()));
                    }
                }
                bodies.add(Body.of(brep.id(), brep.name(), SolidAssembly.build(boundary, new Tolerance(1e-5, 1e-6)))
                        .withDeviations(boundary.deviations));
            } catch (StepException e) {
                problems.add(e.problem());
            }
        }
        if (bodies.isEmpty()) {
            problems.add(Problem.error("the file holds no solid"));
            throw new ModelFileException(source.name(), problems);
        }
        return Model.of(bodies).withProblems(problems);
    }
}
