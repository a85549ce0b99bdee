package dev.facegraph.topology.internal;

import dev.facegraph.geometry.Surface;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Shell;
import dev.facegraph.topology.Vertex;
import java.util.List;

/** A face of a store. */
public final class FaceHandle extends ElementHandle implements Face {
    public FaceHandle(Store store, int index) {
        super(store, index);
    }

    @Override
    Table table() {
        return store.faces;
    }

    @Override
    public Surface surface() {
        return store.sheet(live()).surface();
    }

    @Override
    public boolean sameSense() {
        return store.sheet(live()).sameSense();
    }

    @Override
    public Shell shell() {
        return new ShellHandle(store, store.faceShell.get(live()));
    }

    @Override
    public List<Loop> loops() {
        return HandleList.loops(store, Walks.loopsOf(store, live()));
    }

    @Override
    public Loop outerLoop() {
        return new LoopHandle(store, store.faceLoop.get(live()));
    }

    @Override
    public List<HalfEdge> halfEdges() {
        return HandleList.halfEdges(store, Walks.sidesOfFace(store, live()));
    }

    @Override
    public List<Edge> edges() {
        return HandleList.edgesOf(store, Walks.sidesOfFace(store, live()));
    }

    @Override
    public List<Vertex> vertices() {
        return HandleList.vertices(store, Walks.verticesOfFace(store, live()));
    }

    @Override
    public List<Face> faces() {
        int[] found = Walks.sidesOfFace(store, live());
        for (int i = 0; i < found.length; i++) found[i] = store.faceOf(found[i] ^ 1);
        return HandleList.faces(store, found);
    }

    private int live() {
        return live(store.faceLoop, index);
    }
}
