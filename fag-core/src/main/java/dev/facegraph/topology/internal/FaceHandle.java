package dev.facegraph.topology.internal;

import dev.facegraph.geometry.Surface;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Shell;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A face of a store. */
public record FaceHandle(Store store, int index) implements Face {
    @Override
    public String id() {
        return store.faces.id(index);
    }

    @Override
    public String name() {
        return store.faces.tag(index).name();
    }

    @Override
    public Map<String, String> attributes() {
        return store.faces.tag(index).attributes();
    }

    @Override
    public Surface surface() {
        return store.sheet(index).surface();
    }

    @Override
    public boolean sameSense() {
        return store.sheet(index).sameSense();
    }

    @Override
    public Shell shell() {
        return new ShellHandle(store, store.faceShell.get(index));
    }

    @Override
    public List<Loop> loops() {
        return Handles.collect(visit -> store.forEachLoop(index, visit), loop -> new LoopHandle(store, loop));
    }

    @Override
    public Loop outerLoop() {
        return new LoopHandle(store, store.faceLoop.get(index));
    }

    @Override
    public List<HalfEdge> halfEdges() {
        return Handles.collect(
                visit -> store.forEachLoop(index, loop -> store.forEachHalfEdge(loop, visit)),
                side -> new HalfEdgeHandle(store, side));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FaceHandle that && store == that.store && index == that.index;
    }

    /** The index alone, so that hashed collections iterate alike on every run. */
    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return id();
    }
}
