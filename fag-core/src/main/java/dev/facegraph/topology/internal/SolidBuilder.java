package dev.facegraph.topology.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a solid in bulk and validates it. Indices count from 0 in the order of adding, and are those of the solid
 * built. Elements given no id get fresh ones. A builder makes one solid.
 */
public final class SolidBuilder {
    private final Store store = new Store();
    /** The half-edges that {@link #polygon} made and that still wait for their loop, by their two vertices. */
    private final Map<VertexPair, Integer> unpaired = new HashMap<>();

    private record VertexPair(int from, int to) {}

    /** The half-edge that runs along an edge, or against it. */
    public static int halfEdge(int edge, boolean forward) {
        return forward ? 2 * edge : 2 * edge + 1;
    }

    /** For setting the ids and tags of vertices. Set ids before adding loops, so that errors can quote them. */
    public Table vertices() {
        return store.vertices;
    }

    public Table edges() {
        return store.edges;
    }

    public Table faces() {
        return store.faces;
    }

    public int vertex(Vec3 point) {
        int vertex = store.vertices.allocate();
        store.points.set(vertex, point);
        return vertex;
    }

    /** Adds an edge; with a null span it runs straight. */
    public int edge(int start, int end, @Nullable CurveSpan span) {
        int edge = store.edges.allocate();
        store.origin.set(2 * edge, Objects.checkIndex(start, store.vertices.slots()));
        store.origin.set(2 * edge + 1, Objects.checkIndex(end, store.vertices.slots()));
        store.spans.set(edge, span);
        return edge;
    }

    /** Adds a face. The first loop that it is given is its outer one. */
    public int face(Surface surface, boolean sameSense) {
        int face = planarFace();
        store.sheets.set(face, new Store.Sheet(surface, sameSense));
        return face;
    }

    /** Adds a face on the plane of its outer loop. */
    public int planarFace() {
        return store.faces.allocate();
    }

    /** Adds a closed chain of {@link #halfEdge}s that has the face on its left, seen from outside. */
    public void loop(int face, int... halfEdges) {
        String faceId = store.faces.id(face);
        if (halfEdges.length == 0) throw new ModelingException("a loop of face " + faceId + " has no edges", faceId);
        int loop = store.loops.allocate();
        store.attachLoop(loop, face);
        store.loopFirst.set(loop, halfEdges[0]);
        for (int i = 0; i < halfEdges.length; i++) {
            int side = Objects.checkIndex(halfEdges[i], 2 * store.edges.slots());
            int following = halfEdges[(i + 1) % halfEdges.length];
            if (store.loop.get(side) != Store.NONE) {
                String id = store.edges.id(side >> 1);
                throw new ModelingException(
                        "faces " + store.faces.id(store.faceOf(side)) + " and " + faceId
                                + " run the same way along edge " + id
                                + ": one is flipped, or more than two faces meet there",
                        id);
            }
            if (store.origin.get(side ^ 1) != store.origin.get(following)) {
                throw new ModelingException(
                        "a loop of face " + faceId + " does not close after edge " + store.edges.id(side >> 1), faceId);
            }
            store.loop.set(side, loop);
            store.link(side, following);
        }
    }

    /** Adds a loop of straight edges through the vertices, sharing those that earlier polygons ran the other way. */
    public void polygon(int face, int... corners) {
        int[] sides = new int[corners.length];
        for (int i = 0; i < corners.length; i++) {
            int to = corners[(i + 1) % corners.length];
            Integer waiting = unpaired.remove(new VertexPair(corners[i], to));
            sides[i] = waiting != null ? waiting : 2 * edge(corners[i], to, null);
            if (waiting == null) unpaired.put(new VertexPair(to, corners[i]), sides[i] ^ 1);
        }
        loop(face, sides);
    }

    /** Adds a loop that is one vertex without edges. */
    public void vertexLoop(int face, int vertex) {
        int loop = store.loops.allocate();
        store.attachLoop(loop, face);
        store.loopFirst.set(loop, Store.lone(Objects.checkIndex(vertex, store.vertices.slots())));
    }

    /** Adds every live element of a store, transformed, with its id. The caller keeps ids unique. */
    public void addAll(Store source, Transform transform) {
        boolean moves = !transform.equals(Transform.IDENTITY);
        int[] vertices = new int[source.vertices.slots()];
        for (int v = 0; v < vertices.length; v++) {
            if (source.vertexOut.get(v) == Store.NONE) continue;
            vertices[v] = vertex(moves ? transform.point(source.point(v)) : source.point(v));
            store.vertices.adopt(vertices[v], source.vertices, v);
        }
        int[] edges = new int[source.edges.slots()];
        for (int e = 0; e < edges.length; e++) {
            if (source.origin.get(2 * e) == Store.NONE) continue;
            CurveSpan span = source.spans.get(e);
            edges[e] = edge(
                    vertices[source.origin.get(2 * e)],
                    vertices[source.origin.get(2 * e + 1)],
                    span != null && moves ? span.transformed(transform) : span);
            store.edges.adopt(edges[e], source.edges, e);
        }
        for (int f = 0; f < source.faces.slots(); f++) {
            if (source.faceLoop.get(f) == Store.NONE) continue;
            Store.Sheet sheet = source.sheet(f);
            int face = face(moves ? sheet.surface().transformed(transform) : sheet.surface(), sheet.sameSense());
            store.faces.adopt(face, source.faces, f);
            source.forEachLoop(f, loop -> copyLoop(source, loop, face, vertices, edges, transform.mirrors()));
        }
    }

    private void copyLoop(Store source, int loop, int face, int[] vertices, int[] edges, boolean reverse) {
        int first = source.loopFirst.get(loop);
        if (first < Store.NONE) {
            vertexLoop(face, vertices[Store.lone(first)]);
            return;
        }
        IntStream.Builder sides = IntStream.builder();
        source.forEachHalfEdge(loop, side -> sides.add(2 * edges[side >> 1] + (side & 1)));
        int[] chain = sides.build().toArray();
        loop(
                face,
                reverse
                        ? IntStream.range(0, chain.length)
                                .map(i -> chain[chain.length - 1 - i] ^ 1)
                                .toArray()
                        : chain);
    }

    /**
     * Finishes the solid. A vertex at which separate fans of faces touch becomes one vertex for each fan; the extra
     * ones come last.
     *
     * @throws ModelingException if the faces do not close up into oriented shells
     */
    public Solid build(Tolerance tolerance) {
        requireClosed();
        linkVertices();
        giveIds(store.vertices);
        giveIds(store.edges);
        giveIds(store.faces);
        for (int face = 0; face < store.faces.slots(); face++) {
            store.sheets.set(face, store.sheet(face));
            if (store.faceShell.get(face) == Store.NONE) startShell(face);
        }
        store.trim();
        Validation.requireValid(store);
        return new StoredSolid(store, tolerance);
    }

    private void requireClosed() {
        for (int side = 0; side < 2 * store.edges.slots(); side++) {
            if (store.loop.get(side) == Store.NONE) {
                String id = store.edges.id(side >> 1);
                throw new ModelingException("the shell is open at edge " + id + ", which has no face on one side", id);
            }
        }
        for (int face = 0; face < store.faces.slots(); face++) {
            if (store.faceLoop.get(face) == Store.NONE) {
                throw new ModelingException("face " + store.faces.id(face) + " has no boundary", store.faces.id(face));
            }
        }
    }

    private void linkVertices() {
        BitSet placed = new BitSet();
        for (int side = 0; side < 2 * store.edges.slots(); side++) {
            if (placed.get(side)) continue;
            int vertex = claim(store.origin.get(side), side);
            store.forEachLeaving(vertex, leaving -> {
                placed.set(leaving);
                store.origin.set(leaving, vertex);
            });
        }
        for (int loop = 0; loop < store.loops.slots(); loop++) {
            int first = store.loopFirst.get(loop);
            if (first < Store.NONE) store.loopFirst.set(loop, Store.lone(claim(Store.lone(first), Store.lone(loop))));
        }
        for (int vertex = 0; vertex < store.vertices.slots(); vertex++) {
            if (store.vertexOut.get(vertex) == Store.NONE) {
                throw new ModelingException(
                        "vertex " + store.vertices.id(vertex) + " is on no face", store.vertices.id(vertex));
            }
        }
    }

    private int claim(int vertex, int link) {
        int free = store.vertexOut.get(vertex) == Store.NONE ? vertex : vertex(store.point(vertex));
        store.vertexOut.set(free, link);
        return free;
    }

    private static void giveIds(Table table) {
        for (int slot = 0; slot < table.slots(); slot++) {
            if (!table.hasId(slot)) table.setFreshId(slot);
        }
    }

    private void startShell(int firstFace) {
        int shell = store.shells.allocate();
        store.shellFace.set(shell, firstFace);
        store.flood(firstFace, face -> {
            boolean fresh = store.faceShell.get(face) == Store.NONE;
            store.faceShell.set(face, shell);
            return fresh;
        });
    }
}
