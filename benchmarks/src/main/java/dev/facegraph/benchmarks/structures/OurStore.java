package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.Store;
import dev.facegraph.topology.internal.StoredSolid;

/** The store, read directly. */
final class OurStore extends EdgeBased {
    private final Store store;

    OurStore(Solid solid) {
        store = StoredSolid.storeOf(solid);
    }

    @Override
    int firstOfFace(int face) {
        return store.loopFirst.get(store.faceLoop.get(face));
    }

    @Override
    int firstOfVertex(int vertex) {
        return store.vertexOut.get(vertex);
    }

    @Override
    int origin(int side) {
        return store.origin.get(side);
    }

    @Override
    int face(int side) {
        return store.faceOf(side);
    }

    @Override
    int next(int side) {
        return store.next.get(side);
    }

    @Override
    int previous(int side) {
        return store.previous.get(side);
    }
}
