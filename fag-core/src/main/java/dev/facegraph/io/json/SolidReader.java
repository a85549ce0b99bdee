package dev.facegraph.io.json;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import dev.facegraph.topology.internal.Table;
import java.util.List;
import java.util.function.ToIntFunction;

/** Reads the vertices, edges and faces of one body. */
final class SolidReader {
    private final SolidBuilder builder = new SolidBuilder();
    private final Ids vertices = new Ids("vertex");
    private final Ids edges = new Ids("edge");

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
        elements(body.get("faces"), builder.faces(), new Ids("face"), this::face);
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

    private static void elements(Json list, Table table, Ids ids, ToIntFunction<Json> adder) {
        for (Json element : list.items()) {
            Cancellation.check();
            // The id goes in first, so that a refusal can quote it.
            table.setId(table.slots(), ids.declare(element));
            table.setTag(table.slots(), GeometryReader.tag(element));
            element.read(adder::applyAsInt);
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
                .orElseGet(builder::planarFace);
        for (Json loop : json.get("loops").items()) {
            if (loop.isObject()) {
                builder.vertexLoop(face, loop.<Integer>read(lone -> vertices.numberOf(lone.get("vertex"))));
            } else {
                builder.loop(
                        face, loop.items().stream().mapToInt(this::halfEdge).toArray());
            }
        }
        return face;
    }

    private int halfEdge(Json reference) {
        return SolidBuilder.halfEdge(edges.numberOfSigned(reference), Ids.isPositive(reference));
    }
}
