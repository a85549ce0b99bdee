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
        return new FaceHandle(store, store.loopFace.get(live()));
    }

    @Override
    public boolean isOuter() {
        return store.faceLoop.get(store.loopFace.get(live())) == index;
    }

    @Override
    public List<HalfEdge> halfEdges() {
        return HandleList.halfEdges(store, Walks.sidesOfLoop(store, live()));
    }

    @Override
    public List<Vertex> vertices() {
        return HandleList.vertices(store, Walks.verticesOfLoop(store, live()));
    }

    @Override
    public String toString() {
        return store.loopFace.get(index) == Store.NONE ? "a killed loop" : "a loop of " + face().id();
    }

    private int live() {
        return live(store.loopFace, index);
    }
}
