package dev.facegraph.topology.internal;

import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Vertex;
import java.util.List;

/** A loop of a store. */
public final class LoopHandle extends StoreHandle implements Loop {
    public LoopHandle(Store store, int index) {
        super(store, index);
    }

    @Override
    public Face face() {
        return new FaceHandle(store, store.loopFace.get(index));
    }

    @Override
    public boolean isOuter() {
        return store.faceLoop.get(store.loopFace.get(index)) == index;
    }

    @Override
    public List<HalfEdge> halfEdges() {
        return HandleList.halfEdges(store, Walks.sidesOfLoop(store, index));
    }

    @Override
    public List<Vertex> vertices() {
        return HandleList.vertices(store, Walks.verticesOfLoop(store, index));
    }

    @Override
    public String toString() {
        return "a loop of " + face().id();
    }
}
