package dev.facegraph.euler.internal;

import dev.facegraph.topology.internal.Store;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** A search through a shell that takes one half-edge at a time, so that two can race and stop with the smaller. */
final class Flood {
    private final Store store;
    private final Set<Integer> faces = new HashSet<>();
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private int loop = Store.NONE;
    private int side = Store.NONE;
    private int reached;

    private Flood(Store store, int face) {
        this.store = store;
        reached = face;
        faces.add(face);
        waiting.add(store.faceLoop.get(face));
    }

    /** Returns the faces of the smaller of the components that hold the two faces, or none if one holds both. */
    static Set<Integer> smallerComponent(Store store, int oneFace, int otherFace) {
        Flood one = new Flood(store, oneFace);
        Flood other = new Flood(store, otherFace);
        while (true) {
            if (!one.advance()) return one.faces;
            if (other.faces.contains(one.reached)) return Set.of();
            if (!other.advance()) return other.faces;
            if (one.faces.contains(other.reached)) return Set.of();
        }
    }

    private boolean advance() {
        if (side < 0) {
            if (waiting.isEmpty()) return false;
            loop = waiting.remove();
            side = store.loopFirst.get(loop);
            int following = store.loopNext.get(loop);
            if (following != store.faceLoop.get(store.loopFace.get(loop))) waiting.add(following);
            return true;
        }
        reached = store.faceOf(side ^ 1);
        if (faces.add(reached)) waiting.add(store.faceLoop.get(reached));
        side = store.next.get(side);
        if (side == store.loopFirst.get(loop)) side = Store.NONE;
        return true;
    }
}
