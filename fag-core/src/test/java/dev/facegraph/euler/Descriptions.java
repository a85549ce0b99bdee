package dev.facegraph.euler;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Text by which tests compare solids. */
public final class Descriptions {
    private Descriptions() {}

    /** Everything that an editor shows, in its own order. */
    static String exact(SolidEditor editor) {
        StringBuilder text = new StringBuilder(editor.counts().toString());
        editor.vertices()
                .forEach(vertex -> text.append(List.of(vertex, vertex.point(), vertex.name(), vertex.halfEdges())));
        editor.faces()
                .forEach(face ->
                        text.append(List.of(face, face.name(), face.halfEdges(), face.vertices(), face.shell())));
        return text.toString();
    }

    /** Ids, tags, adjacency and geometry, whatever the order of the lists and the direction of the edges. */
    public static Set<String> canonical(Solid solid) {
        Set<String> lines = new TreeSet<>();
        for (Face face : solid.faces()) {
            lines.add(List.of(
                            face,
                            face.name(),
                            face.attributes(),
                            face.surface().getClass(),
                            face.sameSense(),
                            face.outerLoop().vertices().stream()
                                    .map(Vertex::id)
                                    .sorted()
                                    .toList())
                    .toString());
            for (HalfEdge side : face.halfEdges()) {
                Vec3 place = side.span().point(0.25);
                lines.add(List.of(
                                face,
                                side.edge(),
                                side.edge().name(),
                                side.start(),
                                side.next().edge(),
                                side.next().end(),
                                Math.round(1e5 * place.dot(new Vec3(1, Math.E, Math.PI))))
                        .toString());
            }
        }
        for (Vertex vertex : solid.vertices()) {
            lines.add(List.of(
                            vertex,
                            vertex.name(),
                            vertex.point(),
                            vertex.faces().stream().map(Face::id).sorted().toList())
                    .toString());
        }
        return lines;
    }
}
