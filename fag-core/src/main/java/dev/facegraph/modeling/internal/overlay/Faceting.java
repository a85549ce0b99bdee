package dev.facegraph.modeling.internal.overlay;

import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.modeling.internal.cells.Complex;
import dev.facegraph.modeling.internal.cells.Ints;
import dev.facegraph.modeling.internal.cells.Label;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Element;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import dev.facegraph.topology.internal.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Replaces some curved faces of a solid by triangles. A curved edge of such a face becomes a chain of straight ones, so
 * the curved face across it must go the same way; planar neighbors only get the new edges, and the rest stays exact.
 */
final class Faceting {
    private record Run(int from, int to) {}

    private final Solid solid;
    private final Tessellation mesh;
    private final Set<Face> faceted = new HashSet<>();
    private final Set<Edge> divided = new HashSet<>();
    private final SolidBuilder builder = new SolidBuilder();
    private final Ints vertices = new Ints();
    private final Ints edges = new Ints();
    private final Map<Vec3, Integer> meshPoints = new HashMap<>();
    /** The straight half-edges between mesh points that still wait for their loop. */
    private final Map<Run, Integer> waiting = new HashMap<>();

    private final List<Face> sources = new ArrayList<>();

    private Faceting(Solid solid, Tessellation mesh) {
        this.solid = solid;
        this.mesh = mesh;
        for (int i = solid.vertices().size(); i < mesh.points().size(); i++) {
            meshPoints.putIfAbsent(mesh.points().get(i), i);
        }
    }

    /** Facets the given faces, and notes in {@code originals} where each face of the new solid came from. */
    static Solid of(Solid solid, Tessellation mesh, Set<Face> touched, Map<Face, Face> originals) {
        Faceting faceting = new Faceting(solid, mesh);
        faceting.spread(touched);
        for (Face face : solid.faces()) {
            Cancellation.check();
            if (faceting.faceted.contains(face)) faceting.addTriangles(face);
            else faceting.addWhole(face);
        }
        Solid result = faceting.builder.build(solid.tolerance());
        for (Face face : result.faces()) originals.put(face, faceting.sources.get(face.index()));
        return result;
    }

    private void spread(Set<Face> touched) {
        Deque<Face> pending = new ArrayDeque<>(touched);
        while (!pending.isEmpty()) {
            Face face = pending.remove();
            boolean planar = face.surface() instanceof Plane;
            if (!planar && !faceted.add(face)) continue;
            for (HalfEdge half : face.halfEdges()) {
                boolean curved =
                        !Network.isStraight(half.edge(), solid.tolerance().linear());
                if (curved || !planar) divided.add(half.edge());
                Face across = half.twin().face();
                if (curved && !(across.surface() instanceof Plane)) pending.add(across);
            }
        }
    }

    private void addTriangles(Face face) {
        boolean first = true;
        for (Tessellation.Triangle triangle : mesh.triangles(face)) {
            int facet = builder.planarFace();
            sources.add(face);
            if (first) builder.faces().setId(facet, face.id());
            first = false;
            builder.faces().setTag(facet, Label.of(face).tag());
            builder.loop(
                    facet,
                    run(triangle.a(), triangle.b()),
                    run(triangle.b(), triangle.c()),
                    run(triangle.c(), triangle.a()));
        }
    }

    private void addWhole(Face face) {
        int copy = builder.face(face.surface(), face.sameSense());
        sources.add(face);
        label(builder.faces(), copy, face);
        for (Loop loop : face.loops()) {
            Ints halves = new Ints();
            for (HalfEdge half : loop.halfEdges()) {
                if (divided.contains(half.edge())) addRuns(half, halves);
                else halves.add(SolidBuilder.halfEdge(edge(half.edge()), half.forward()));
            }
            if (halves.size() > 0) builder.loop(copy, halves.toArray());
            else builder.vertexLoop(copy, vertex(loop.vertices().get(0).index()));
        }
    }

    private void addRuns(HalfEdge half, Ints halves) {
        List<Vec3> chain = mesh.polyline(half.edge());
        int at = half.start().index();
        for (int i = 1; i < chain.size(); i++) {
            Vec3 point = chain.get(half.forward() ? i : chain.size() - 1 - i);
            int to = i == chain.size() - 1 ? half.end().index() : Objects.requireNonNull(meshPoints.get(point));
            halves.add(run(at, to));
            at = to;
        }
    }

    private int run(int from, int to) {
        Integer known = waiting.remove(new Run(from, to));
        if (known != null) return known;
        int edge = builder.edge(vertex(from), vertex(to), null);
        waiting.put(new Run(to, from), SolidBuilder.halfEdge(edge, false));
        return SolidBuilder.halfEdge(edge, true);
    }

    private int edge(Edge edge) {
        if (edges.get(edge.index()) == Complex.NONE) {
            edges.set(
                    edge.index(),
                    builder.edge(vertex(edge.start().index()), vertex(edge.end().index()), edge.span()));
            label(builder.edges(), edges.get(edge.index()), edge);
        }
        return edges.get(edge.index());
    }

    private int vertex(int point) {
        if (vertices.get(point) == Complex.NONE) {
            vertices.set(point, builder.vertex(mesh.points().get(point)));
            if (point < solid.vertices().size()) {
                label(builder.vertices(), vertices.get(point), solid.vertices().get(point));
            }
        }
        return vertices.get(point);
    }

    private static void label(Table table, int slot, Element element) {
        table.setId(slot, element.id());
        table.setTag(slot, Label.of(element).tag());
    }
}
