package dev.facegraph.topology.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Vertex;
import java.util.List;

/** An edge of a store. */
public final class EdgeHandle extends ElementHandle implements Edge {
    public EdgeHandle(Store store, int index) {
        super(store, index);
    }

    @Override
    Table table() {
        return store.edges;
    }

    @Override
    public HalfEdge halfEdge() {
        return new HalfEdgeHandle(store, 2 * index);
    }

    @Override
    public CurveSpan span() {
        return store.span(live());
    }

    @Override
    public Vertex start() {
        return new VertexHandle(store, store.origin.get(2 * live()));
    }

    @Override
    public Vertex end() {
        return new VertexHandle(store, store.origin.get(2 * live() + 1));
    }

    @Override
    public Face left() {
        return new FaceHandle(store, store.faceOf(2 * live()));
    }

    @Override
    public Face right() {
        return new FaceHandle(store, store.faceOf(2 * live() + 1));
    }

    @Override
    public List<Vertex> vertices() {
        return HandleList.vertices(store, store.origin.get(2 * live()), store.origin.get(2 * index + 1));
    }

    @Override
    public List<Face> faces() {
        return HandleList.faces(store, store.faceOf(2 * live()), store.faceOf(2 * index + 1));
    }

    @Override
    public List<Edge> edges() {
        int left = 2 * live();
        int right = left + 1;
        return HandleList.edgesOf(store, new int[] {
            store.previous.get(left), store.next.get(left), store.previous.get(right), store.next.get(right)
        });
    }

    private int live() {
        return live(store.origin, 2 * index);
    }
}
