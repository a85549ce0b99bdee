package dev.facegraph.io.json;

import dev.facegraph.euler.Corner;
import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.measure.internal.Spans;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Element;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds what a script step chooses: by id, by name, or by a point on it. */
final class Picker {
    /** How far a typed point may be from what it means, in millimeters. */
    private static final double TYPING_SLACK = 1e-3;
    /** The cosine within which a typed normal means a face's. */
    private static final double FACING = 0.99;

    private final SolidEditor editor;
    private final double reach;

    Picker(SolidEditor editor) {
        this.editor = editor;
        reach = Math.max(TYPING_SLACK, editor.tolerance().linear());
    }

    Vertex vertex(Json choice) {
        if (!choice.isArray()) return choice.blaming(() -> editor.vertex(choice.text()));
        Vec3 point = choice.vector();
        return only(
                choice, "vertex", editor.vertices(), vertex -> vertex.point().distance(point) <= reach);
    }

    Edge edge(Json choice) {
        if (choice.isObject()) {
            List<Face> faces = choice.read(json ->
                    json.get("between").items(2).stream().map(this::face).toList());
            return only(
                    choice,
                    "edge",
                    faces.get(0).edges(),
                    edge -> Set.copyOf(edge.faces()).equals(Set.copyOf(faces)));
        }
        if (!choice.isArray()) return choice.blaming(() -> editor.edge(choice.text()));
        Vec3 point = choice.vector();
        return only(choice, "edge", editor.edges(), edge -> Spans.distance(edge.span(), point) <= reach);
    }

    Face face(Json choice) {
        if (choice.isArray()) return faceAt(choice, choice.vector(), face -> true);
        if (!choice.isObject()) return choice.blaming(() -> editor.face(choice.text()));
        return choice.read(json -> {
            Vec3 point = json.get("point").vector();
            Vec3 normal = json.get("normal").direction().unit();
            return faceAt(json, point, face -> face.normal(point).dot(normal) > FACING);
        });
    }

    private Face faceAt(Json choice, Vec3 point, Predicate<Face> suits) {
        Solid solid = editor.snapshot();
        Face found = only(choice, "face", solid.faces(), face -> {
            if (face.surface().distance(point) > reach || !suits.test(face)) return false;
            FaceRegion region = FaceRegion.of(solid, face);
            return region.contains(point) || region.nearBoundary(point, reach);
        });
        return editor.face(found.id());
    }

    /** An edge's id or name after a sign, as in +e3. */
    HalfEdge halfEdge(Json choice) {
        if (!isSigned(choice)) throw choice.fault("a half-edge is an edge's id or name after + or -, such as \"+e3\"");
        HalfEdge along =
                choice.blaming(() -> editor.edge(choice.text().substring(1))).halfEdge();
        return choice.text().startsWith("+") ? along : along.twin();
    }

    static boolean isSigned(Json choice) {
        return choice.isText()
                && (choice.text().startsWith("+") || choice.text().startsWith("-"));
    }

    /** A half-edge, a vertex and a face, or a vertex alone, which is then taken in the step's face if it has one. */
    Corner corner(Json choice, Optional<Face> stepFace) {
        if (isSigned(choice)) return Corner.before(halfEdge(choice));
        Function<Json, Corner> inObject = json -> cornerAt(
                vertex(json.get("vertex")), json.find("face").map(this::face).or(() -> stepFace));
        return choice.isObject() ? choice.read(inObject) : choice.blaming(() -> cornerAt(vertex(choice), stepFace));
    }

    private static Corner cornerAt(Vertex vertex, Optional<Face> face) {
        return face.map(within -> Corner.of(within, vertex)).orElseGet(() -> Corner.at(vertex));
    }

    /** A half-edge of the loop, or a vertex that is on one hole loop. */
    Loop hole(Json choice) {
        if (isSigned(choice)) return halfEdge(choice).loop();
        Vertex vertex = vertex(choice);
        List<Loop> holes = vertex.faces().stream()
                .distinct()
                .flatMap(face -> face.loops().stream().skip(1))
                .filter(loop -> loop.vertices().contains(vertex))
                .toList();
        if (holes.size() != 1) {
            throw choice.fault(
                    "vertex " + vertex.id() + " is on " + holes.size() + " hole loops; choose one by a half-edge");
        }
        return holes.get(0);
    }

    private static <T extends Element> T only(Json choice, String kind, List<T> all, Predicate<T> chosen) {
        List<T> found = all.stream().filter(chosen).distinct().toList();
        if (found.size() == 1) return found.get(0);
        throw choice.fault(
                found.isEmpty()
                        ? "there is no " + kind + " there"
                        : "more than one " + kind + " is there: " + found + "; choose one by its id");
    }
}
