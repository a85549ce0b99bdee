package dev.facegraph.io.json;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.nonmanifold.CellFace;
import dev.facegraph.nonmanifold.NonManifoldBuilder;
import dev.facegraph.nonmanifold.NonManifoldEditor;
import dev.facegraph.nonmanifold.NonManifoldModel;
import dev.facegraph.nonmanifold.Region;
import dev.facegraph.topology.internal.Tag;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads one non-manifold body. Its regions follow from its geometry; the file only fills and names them. */
final class NonManifoldReader {
    private final NonManifoldBuilder builder = new NonManifoldBuilder();
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Map<String, Integer> edges = new HashMap<>();
    private final Map<String, Integer> faces = new HashMap<>();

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
        return editor.toModel();
    }

    private static void elements(
            List<Json> items, Map<String, Integer> byId, Function<Json, Integer> adder, Labeler labeler) {
        for (Json element : items) {
            Cancellation.check();
            Json id = element.get("id");
            if (id.text().isEmpty()) throw id.fault("an id cannot be empty");
            Tag tag = GeometryReader.tag(element);
            int index = element.read(adder);
            if (byId.putIfAbsent(id.text(), index) != null) throw id.fault("the id " + id.text() + " is used twice");
            labeler.label(index, id.text(), tag.name(), tag.attributes());
        }
    }

    private int edge(Json edge) {
        List<Json> ends = edge.get("vertices").items(2);
        return builder.edge(
                vertex(ends.get(0)),
                vertex(ends.get(1)),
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
                builder.vertexLoop(face, loop.<Integer>read(lone -> vertex(lone.get("vertex"))));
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
            CellFace face = built.get(signed(side, faces, "face"));
            return (side.text().startsWith("+") ? face.front() : face.back()).region();
        });
        if (new HashSet<>(found).size() != 1 || found.get(0).isOutside()) {
            throw list.fault("these sides of faces do not look into one bounded region");
        }
        editor.setSolid(found.get(0), json.get("solid").flag());
        editor.setName(found.get(0), json.textOr("name", ""));
        return found.get(0);
    }

    private int vertex(Json reference) {
        return lookUp(reference, reference.text(), vertices, "vertex");
    }

    private NonManifoldBuilder.Step step(Json reference) {
        return new NonManifoldBuilder.Step(
                signed(reference, edges, "edge"), reference.text().startsWith("+"));
    }

    private static int signed(Json reference, Map<String, Integer> byId, String kind) {
        String text = reference.text();
        if (!text.startsWith("+") && !text.startsWith("-")) {
            throw reference.fault("the " + kind + " needs a sign here, as in +" + text + " or -" + text);
        }
        return lookUp(reference, text.substring(1), byId, kind);
    }

    private static int lookUp(Json reference, String id, Map<String, Integer> byId, String kind) {
        Integer index = byId.get(id);
        if (index == null) throw reference.fault("no " + kind + " has the id " + id);
        return index;
    }
}
