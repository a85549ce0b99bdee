package dev.facegraph.io.json;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import dev.facegraph.topology.internal.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Reads the vertices, edges and faces of one body. */
final class SolidReader {
    private final SolidBuilder builder = new SolidBuilder();
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Map<String, Integer> edges = new HashMap<>();

    private SolidReader() {}

    static Solid read(Json body) {
        return new SolidReader().solid(body);
    }

    private Solid solid(Json body) {
        elements(
                body.get("vertices"),
                builder.vertices(),
                vertices,
                vertex -> builder.vertex(vertex.get("point").vector()));
        elements(body.get("edges"), builder.edges(), edges, this::edge);
        elements(body.get("faces"), builder.faces(), new HashMap<>(), this::face);
        try {
            return builder.build(GeometryReader.tolerance(body));
        } catch (ModelingException e) {
            throw placeOf(body, e.elementId().orElse("")).fault(String.valueOf(e.getMessage()));
        }
    }

    private static Json placeOf(Json body, String id) {
        for (String list : List.of("edges", "faces", "vertices")) {
            for (Json element : body.itemsOf(list)) {
                if (element.get("id").text().equals(id)) return element;
            }
        }
        return body;
    }

    private static void elements(Json list, Table table, Map<String, Integer> byId, ToIntFunction<Json> adder) {
        for (Json element : list.items()) {
            Cancellation.check();
            Json id = element.get("id");
            if (id.text().isEmpty()) throw id.fault("an id cannot be empty");
            if (byId.putIfAbsent(id.text(), table.slots()) != null) {
                throw id.fault("the id " + id.text() + " is used twice");
            }
            // The id goes in first, so that a refusal can quote it.
            table.setId(table.slots(), id.text());
            table.setTag(table.slots(), GeometryReader.tag(element));
            element.read(adder::applyAsInt);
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
                .orElseGet(builder::planarFace);
        for (Json loop : json.get("loops").items()) {
            if (loop.isObject()) {
                builder.vertexLoop(face, loop.<Integer>read(lone -> vertex(lone.get("vertex"))));
            } else {
                builder.loop(
                        face, loop.items().stream().mapToInt(this::halfEdge).toArray());
            }
        }
        return face;
    }

    private int vertex(Json reference) {
        Integer vertex = vertices.get(reference.text());
        if (vertex == null) throw reference.fault("no vertex has the id " + reference.text());
        return vertex;
    }

    private int halfEdge(Json reference) {
        String text = reference.text();
        if (!text.startsWith("+") && !text.startsWith("-")) {
            throw reference.fault("an edge in a loop needs a sign, as in +" + text + " or -" + text);
        }
        Integer edge = edges.get(text.substring(1));
        if (edge == null) throw reference.fault("no edge has the id " + text.substring(1));
        return SolidBuilder.halfEdge(edge, text.startsWith("+"));
    }
}
