package dev.facegraph.topology.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.HalfEdge;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An edge of a store. */
public record EdgeHandle(Store store, int index) implements Edge {
    @Override
    public String id() {
        return store.edges.id(index);
    }

    @Override
    public String name() {
        return store.edges.tag(index).name();
    }

    @Override
    public Map<String, String> attributes() {
        return store.edges.tag(index).attributes();
    }

    @Override
    public HalfEdge halfEdge() {
        return new HalfEdgeHandle(store, 2 * index);
    }

    @Override
    public CurveSpan span() {
        return store.span(index);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EdgeHandle that && store == that.store && index == that.index;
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
