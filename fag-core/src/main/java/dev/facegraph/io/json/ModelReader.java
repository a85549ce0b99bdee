package dev.facegraph.io.json;

import dev.facegraph.io.Body;
import dev.facegraph.io.Deviation;
import dev.facegraph.io.Model;
import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.io.Problem;
import dev.facegraph.io.internal.Damage;
import dev.facegraph.io.internal.NonManifoldNotice;
import dev.facegraph.measure.Validity;
import dev.facegraph.nonmanifold.CellFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the full form of the model format. */
final class ModelReader {
    private ModelReader() {}

    static Model read(Json root) {
        List<Problem> problems = new ArrayList<>(omissions(root));
        List<Body> bodies = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Json item : root.itemsOf("bodies")) {
            Body body = item.read(ModelReader::body);
            if (!ids.add(body.id())) throw item.fault("another body has the id " + body.id());
            Validity.of(body.solid())
                    .faults()
                    .forEach(fault -> problems.add(Problem.warning(fault).at(body.id())));
            bodies.add(Damage.of(body.solid()).map(body::withDamage).orElse(body));
        }
        List<NonManifoldBody> others = new ArrayList<>();
        for (Json item : root.itemsOf("nonManifoldBodies")) {
            NonManifoldBody body = item.read(NonManifoldReader::read);
            if (!ids.add(body.id())) throw item.fault("another body has the id " + body.id());
            if (!root.has("bodies")) bodies.addAll(item.blaming(body::solidRegions));
            if (body.model().faces().stream().anyMatch(CellFace::isSheet)) {
                problems.add(NonManifoldNotice.of(body).at(body.id()));
            }
            others.add(body);
        }
        return Model.of(bodies).withNonManifoldBodies(others).withProblems(problems);
    }

    static List<Problem> omissions(Json root) {
        return root.itemsOf("omitted").stream()
                .map(item -> item.read(ModelReader::omission))
                .toList();
    }

    private static Problem omission(Json json) {
        Problem problem = Problem.error(json.get("message").text());
        return json.find("entity").map(entity -> problem.at(entity.text())).orElse(problem);
    }

    private static Body body(Json json) {
        Body plain = Body.of(json.get("id").text(), json.textOr("name", ""), SolidReader.read(json));
        Body body = json.find("hierarchy")
                .map(found -> plain.withHierarchy(found.read(tree -> HierarchyJson.read(tree, plain.solid()))))
                .orElse(plain);
        return GeometryReader.placed(body, json)
                .withPmi(PmiJson.read(json, body.solid()))
                .withDeviations(json.itemsOf("deviations").stream()
                        .map(item -> item.read(ModelReader::deviation))
                        .toList());
    }

    private static Deviation deviation(Json json) {
        Json kind = json.get("kind");
        return new Deviation(
                Arrays.stream(Deviation.Kind.values())
                        .filter(known -> ModelWriter.keyOf(known).equals(kind.text()))
                        .findFirst()
                        .orElseThrow(() -> kind.fault("unknown kind of deviation \"" + kind.text() + "\"")),
                json.get("element").text(),
                json.get("distance").number());
    }
}
