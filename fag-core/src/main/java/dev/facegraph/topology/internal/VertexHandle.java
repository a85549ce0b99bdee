package dev.facegraph.topology.internal;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Vertex;
import java.util.List;

/** A vertex of a store. */
public final class VertexHandle extends ElementHandle implements Vertex {
    public VertexHandle(Store store, int index) {
        super(store, index);
    }

    @Override
    Table table() {
        return store.vertices;
    }

    @Override
    public Vec3 point() {
        return store.point(live());
    }

    @Override
    public List<HalfEdge> halfEdges() {
        return HandleList.halfEdges(store, Walks.sidesLeaving(store, live()));
    }

    @Override
    public List<Face> faces() {
        int out = store.vertexOut.get(live());
        if (out < Store.NONE) return HandleList.faces(store, store.loopFace.get(Store.lone(out)));
        int[] found = Walks.sidesLeaving(store, index);
        for (int i = 0; i < found.length; i++) found[i] = store.faceOf(found[i]);
        return HandleList.faces(store, found);
    }

    @Override
    public List<Edge> edges() {
        return HandleList.edgesOf(store, Walks.sidesLeaving(store, live()));
    }

    @Override
    public List<Vertex> vertices() {
        int[] found = Walks.sidesLeaving(store, live());
        for (int i = 0; i < found.length; i++) found[i] = store.origin.get(found[i] ^ 1);
        return HandleList.vertices(store, found);
    }

    private int live() {
        return live(store.vertexOut, index);
    }
}
