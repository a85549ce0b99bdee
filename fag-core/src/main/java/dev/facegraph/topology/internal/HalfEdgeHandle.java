package dev.facegraph.topology.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Vertex;

/** A half-edge of a store. */
public final class HalfEdgeHandle extends StoreHandle implements HalfEdge {
    public HalfEdgeHandle(Store store, int index) {
        super(store, index);
    }

    @Override
    public Edge edge() {
        return new EdgeHandle(store, index >> 1);
    }

    @Override
    public boolean forward() {
        return (index & 1) == 0;
    }

    @Override
    public HalfEdge twin() {
        return new HalfEdgeHandle(store, index ^ 1);
    }

    @Override
    public HalfEdge next() {
        return new HalfEdgeHandle(store, store.next.get(live()));
    }

    @Override
    public HalfEdge previous() {
        return new HalfEdgeHandle(store, store.previous.get(live()));
    }

    @Override
    public Loop loop() {
        return new LoopHandle(store, store.loop.get(live()));
    }

    @Override
    public Face face() {
        return new FaceHandle(store, store.faceOf(live()));
    }

    @Override
    public Vertex start() {
        return new VertexHandle(store, store.origin.get(live()));
    }

    @Override
    public Vertex end() {
        return new VertexHandle(store, store.origin.get(live() ^ 1));
    }

    @Override
    public CurveSpan span() {
        CurveSpan span = store.span(live() >> 1);
        return forward() ? span : span.reversed();
    }

    @Override
    public String toString() {
        return edge().id() + (forward() ? "+" : "-");
    }

    private int live() {
        return live(store.origin, index);
    }
}
