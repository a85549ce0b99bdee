package dev.facegraph.topology.internal;

import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Vertex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A loop of a store. */
public record LoopHandle(Store store, int index) implements Loop {
    @Override
    public Face face() {
        return new FaceHandle(store, store.loopFace.get(index));
    }

    @Override
    public List<HalfEdge> halfEdges() {
        return Handles.collect(visit -> store.forEachHalfEdge(index, visit), side -> new HalfEdgeHandle(store, side));
    }

    @Override
    public List<Vertex> vertices() {
        int first = store.loopFirst.get(index);
        return first < Store.NONE
                ? List.of(new VertexHandle(store, Store.lone(first)))
                : halfEdges().stream().map(HalfEdge::start).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LoopHandle that && store == that.store && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return "a loop of " + face().id();
    }
}
