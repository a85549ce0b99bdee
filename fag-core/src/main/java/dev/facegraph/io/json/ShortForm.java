package dev.facegraph.io.json;

import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.Tag;
import java.util.ArrayList;
import java.util.List;

/** Reads a polyhedron typed as vertices and loops of their indices. */
final class ShortForm {
    private ShortForm() {}

    static Solid read(Json json, Tolerance tolerance) {
        List<Json> vertices = json.get("vertices").items();
        List<Json> faces = json.get("faces").items();
        List<Vec3> points = vertices.stream().map(Json::vector).toList();
        List<List<List<Integer>>> loops =
                faces.stream().map(face -> loopsOf(face, points.size())).toList();
        Solid solid;
        try {
            solid = Solids.polyhedronWithHoles(points, loops, tolerance);
        } catch (ModelingException e) {
            Json place = e.elementId()
                    .filter(id -> !id.startsWith("e"))
                    .map(id -> (id.startsWith("f") ? faces : vertices).get(Integer.parseInt(id.substring(1)) - 1))
                    .orElse(json);
            throw place.fault(String.valueOf(e.getMessage()));
        }
        return faces.stream().anyMatch(Json::isObject) ? tagged(solid, faces) : solid;
    }

    private static List<List<Integer>> loopsOf(Json face, int vertexCount) {
        List<Json> loops = new ArrayList<>(List.of(face.isObject() ? face.get("loop") : face));
        if (face.isObject()) loops.addAll(face.itemsOf("holes"));
        return loops.stream()
                .map(loop -> loop.list(index -> index(index, vertexCount)))
                .toList();
    }

    private static int index(Json index, int vertexCount) {
        int vertex = index.integer();
        if (vertex >= 0 && vertex < vertexCount) return vertex;
        throw index.fault(
                "there is no vertex " + vertex + ": the vertices are numbered from 0 to " + (vertexCount - 1));
    }

    private static Solid tagged(Solid solid, List<Json> faces) {
        SolidEditor editor = SolidEditor.of(solid);
        for (Face face : solid.faces()) {
            if (!faces.get(face.index()).isObject()) continue;
            Tag tag = faces.get(face.index()).read(GeometryReader::tag);
            editor.setName(face, tag.name());
            editor.setAttributes(face, tag.attributes());
        }
        return editor.snapshot();
    }
}
