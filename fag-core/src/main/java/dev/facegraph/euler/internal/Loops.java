package dev.facegraph.euler.internal;

import dev.facegraph.topology.internal.Store;

/**
 * Cutting and joining loops. A place on a loop is a <i>corner</i>: a half-edge, standing for the corner at its
 * start, or {@link Store#lone} of a vertex without edges.
 *
 * <p>Only the shorter of two chains is ever relabeled, so cutting a small face off a huge one costs little.
 */
public final class Loops {
    private final Store store;

    public Loops(Store store) {
        this.store = store;
    }

    public int vertexAt(int corner) {
        return corner >= 0 ? store.origin.get(corner) : Store.lone(corner);
    }

    public int loopAt(int corner) {
        return corner >= 0 ? store.loop.get(corner) : Store.lone(store.vertexOut.get(Store.lone(corner)));
    }

    public int faceAt(int corner) {
        return store.loopFace.get(loopAt(corner));
    }

    boolean isOuter(int loop) {
        return store.faceLoop.get(store.loopFace.get(loop)) == loop;
    }

    /** Gives a loop its starting corner. */
    void anchor(int loop, int corner) {
        store.loopFirst.set(loop, corner);
        if (corner < 0) store.vertexOut.set(Store.lone(corner), Store.lone(loop));
    }

    /** After a loop's chain was cut in two: leaves one part in its place, and returns the other on no face. */
    int split(int loop, int staying, int leaving) {
        int fresh = store.loops.allocate();
        if (isShorter(leaving, staying)) {
            relabel(leaving, fresh);
            anchor(loop, staying);
            return fresh;
        }
        relabel(staying, fresh);
        anchor(loop, leaving);
        replace(loop, fresh);
        return loop;
    }

    /** Before two chains are joined: makes them one loop, in the place of the first, and returns it. */
    int merge(int staying, int leaving) {
        int kept = loopAt(staying);
        int dropped = loopAt(leaving);
        store.detachLoop(dropped);
        store.loops.release();
        if (isShorter(leaving, staying)) {
            relabel(leaving, kept);
            return kept;
        }
        relabel(staying, dropped);
        replace(kept, dropped);
        return dropped;
    }

    private void relabel(int corner, int loop) {
        anchor(loop, corner);
        store.forEachHalfEdge(loop, side -> store.loop.set(side, loop));
    }

    private void replace(int old, int fresh) {
        int face = store.loopFace.get(old);
        int first = store.faceLoop.get(face);
        // A loop is attached before the face's first, so the old one plays that part for a moment.
        store.faceLoop.set(face, old);
        store.attachLoop(fresh, face);
        store.detachLoop(old);
        store.faceLoop.set(face, first == old ? fresh : first);
    }

    private boolean isShorter(int one, int other) {
        if (one < 0 || other < 0) return one < 0;
        int a = one;
        int b = other;
        do {
            a = store.next.get(a);
            b = store.next.get(b);
        } while (a != one && b != other);
        return a == one;
    }
}
