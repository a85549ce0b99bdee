package dev.facegraph.topology.internal;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Vertex;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A vertex of a store. */
public record VertexHandle(Store store, int index) implements Vertex {
    @Override
    public String id() {
        return store.vertices.id(index);
    }

    @Override
    public String name() {
        return store.vertices.tag(index).name();
    }

    @Override
    public Map<String, String> attributes() {
        return store.vertices.tag(index).attributes();
    }

    @Override
    public Vec3 point() {
        return store.point(index);
    }

    @Override
    public List<HalfEdge> halfEdges() {
        return Handles.collect(visit -> store.forEachLeaving(index, visit), side -> new HalfEdgeHandle(store, side));
    }

    @Override
    public List<Face> faces() {
        int out = store.vertexOut.get(index);
        return out < Store.NONE
                ? List.of(new LoopHandle(store, Store.lone(out)).face())
                : halfEdges().stream().map(HalfEdge::face).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VertexHandle that && store == that.store && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return id();
    }
}
