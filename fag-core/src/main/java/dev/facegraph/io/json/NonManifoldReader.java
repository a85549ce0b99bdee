package dev.facegraph.io.json;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.nonmanifold.CellFace;
import dev.facegraph.nonmanifold.NonManifoldBuilder;
import dev.facegraph.nonmanifold.NonManifoldEditor;
import dev.facegraph.nonmanifold.NonManifoldModel;
import dev.facegraph.nonmanifold.Region;
import dev.facegraph.topology.internal.Tag;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads one non-manifold body. Its regions follow from its geometry; the file only fills and names them. */
final class NonManifoldReader {
    private final NonManifoldBuilder builder = NonManifoldModel.builder();
    private final Ids vertices = new Ids("vertex");
    private final Ids edges = new Ids("edge");
    private final Ids faces = new Ids("face");

    @FunctionalInterface
    private interface Labeler {
        void label(int index, String id, String name, Map<String, String> attributes);
    }

    private NonManifoldReader() {}

    static NonManifoldBody read(Json json) {
        NonManifoldBody body =
                NonManifoldBody.of(json.get("id").text(), json.textOr("name", ""), new NonManifoldReader().model(json));
        return GeometryReader.placements(json).map(body::withPlacements).orElse(body);
    }

    private NonManifoldModel model(Json json) {
        elements(
                json.itemsOf("vertices"),
                vertices,
                vertex -> builder.vertex(vertex.get("point").vector()),
                builder::labelVertex);
        elements(json.itemsOf("edges"), edges, this::edge, builder::labelEdge);
        elements(json.itemsOf("faces"), faces, this::face, builder::labelFace);
        NonManifoldEditor editor = NonManifoldEditor.of(builder.build(GeometryReader.tolerance(json)));
        List<CellFace> built = editor.faces();
        for (Json region : json.itemsOf("regions")) region.read(item -> fill(editor, built, item));
        return editor.snapshot();
    }

    private static void elements(List<Json> items, Ids ids, Function<Json, Integer> adder, Labeler labeler) {
        for (Json element : items) {
            Cancellation.check();
            String id = ids.declare(element);
            Tag tag = GeometryReader.tag(element);
            labeler.label(element.read(adder), id, tag.name(), tag.attributes());
        }
    }

    private int edge(Json edge) {
        List<Json> ends = edge.get("vertices").items(2);
        return builder.edge(
                vertices.numberOf(ends.get(0)),
                vertices.numberOf(ends.get(1)),
                GeometryReader.span(edge).orElse(null));
    }

    private int face(Json json) {
        int face = GeometryReader.sheet(json)
                .map(sheet -> builder.face(sheet.surface(), sheet.sameSense()))
                .orElse(-1);
        for (Json loop : json.get("loops").items()) {
            if (face < 0) {
                face = builder.planarFace(loop.list(this::step));
            } else if (loop.isObject()) {
                builder.vertexLoop(face, loop.<Integer>read(lone -> vertices.numberOf(lone.get("vertex"))));
            } else {
                builder.loop(face, loop.list(this::step));
            }
        }
        if (json.get("loops").items().isEmpty()) throw json.fault("a face needs a loop");
        return face;
    }

    private Region fill(NonManifoldEditor editor, List<CellFace> built, Json json) {
        Json list = json.get("faces");
        List<Region> found = list.list(side -> {
            CellFace face = built.get(faces.numberOfSigned(side));
            return (Ids.isPositive(side) ? face.front() : face.back()).region();
        });
        if (new HashSet<>(found).size() != 1 || found.get(0).isOutside()) {
            throw list.fault("these sides of faces do not look into one bounded region");
        }
        editor.setSolid(found.get(0), json.get("solid").flag());
        editor.setName(found.get(0), json.textOr("name", ""));
        return found.get(0);
    }

    private NonManifoldBuilder.Step step(Json reference) {
        return new NonManifoldBuilder.Step(edges.numberOfSigned(reference), Ids.isPositive(reference));
    }
}
