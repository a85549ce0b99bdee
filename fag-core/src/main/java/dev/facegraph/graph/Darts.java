package dev.facegraph.graph;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.Store;
import dev.facegraph.topology.internal.StoredSolid;

/** A solid's half-edges, or those of its mirror image, each with a color that any isomorphism must keep. */
final class Darts {
    /** Colors only prune the search, so they need not be refined until they settle. */
    private static final int ROUNDS = 12;

    final Store store;
    final long[] colors;
    /** For each face, how many of its loops have edges and how many are a bare vertex, in one number. */
    final long[] faceShapes;

    private final boolean mirrored;

    Darts(Solid solid, boolean mirrored) {
        store = StoredSolid.storeOf(solid);
        this.mirrored = mirrored;
        faceShapes = new long[store.faces.slots()];
        for (int loop = 0; loop < store.loops.slots(); loop++) {
            faceShapes[store.loopFace.get(loop)] += store.loopFirst.get(loop) >= 0 ? 1L << Integer.SIZE : 1;
        }
        long[] refined = new long[2 * store.edges.slots()];
        for (int round = 0; round < ROUNDS; round++) refined = refine(refined);
        colors = refined;
    }

    int next(int dart) {
        return mirrored ? store.previous.get(dart) : store.next.get(dart);
    }

    private int origin(int dart) {
        return store.origin.get(mirrored ? dart ^ 1 : dart);
    }

    private long[] refine(long[] old) {
        Cancellation.check();
        long[] ofFaces = faceShapes.clone();
        long[] ofLoops = new long[store.loops.slots()];
        long[] ofVertices = new long[store.vertices.slots()];
        for (int dart = 0; dart < old.length; dart++) {
            long share = mix(old[dart], 1);
            ofFaces[store.faceOf(dart)] += share;
            ofLoops[store.loop.get(dart)] += share;
            ofVertices[origin(dart)] += share;
        }
        long[] fresh = new long[old.length];
        for (int dart = 0; dart < old.length; dart++) {
            long linked = mix(mix(old[dart], old[dart ^ 1]), old[next(dart)]);
            fresh[dart] = mix(
                    mix(mix(linked, ofFaces[store.faceOf(dart)]), ofLoops[store.loop.get(dart)]),
                    ofVertices[origin(dart)]);
        }
        return fresh;
    }

    /** One round of Fibonacci hashing. */
    private static long mix(long hash, long value) {
        long spread = (Long.rotateLeft(hash, 23) + value + 1) * 0x9E3779B97F4A7C15L;
        return spread ^ (spread >>> 29);
    }
}
