package dev.facegraph.topology.internal;

/** The rings of a store as fresh arrays. Each is walked twice, to count and to fill, which is cheaper than growing. */
final class Walks {
    private Walks() {}

    /** The loops of a face, the outer one first. */
    static int[] loopsOf(Store store, int face) {
        int first = store.faceLoop.get(face);
        int[] loops = new int[length(store.loopNext, first)];
        fill(store.loopNext, first, loops, 0);
        return loops;
    }

    /** The half-edges of a loop, in order. */
    static int[] sidesOfLoop(Store store, int loop) {
        int first = store.loopFirst.get(loop);
        int[] sides = new int[length(store.next, first)];
        fill(store.next, first, sides, 0);
        return sides;
    }

    /** The half-edges of a face, loop by loop. */
    static int[] sidesOfFace(Store store, int face) {
        int outer = store.faceLoop.get(face);
        if (outer >= 0 && store.loopNext.get(outer) == outer) return sidesOfLoop(store, outer);
        int[] loops = loopsOf(store, face);
        int count = 0;
        for (int loop : loops) count += length(store.next, store.loopFirst.get(loop));
        int[] sides = new int[count];
        int filled = 0;
        for (int loop : loops) filled = fill(store.next, store.loopFirst.get(loop), sides, filled);
        return sides;
    }

    /** The half-edges that leave a vertex, counter-clockwise. */
    static int[] sidesLeaving(Store store, int vertex) {
        int first = store.vertexOut.get(vertex);
        if (first < 0) return new int[0];
        int count = 1;
        for (int side = store.turn(first); side != first; side = store.turn(side)) count++;
        int[] sides = new int[count];
        sides[0] = first;
        for (int i = 1; i < count; i++) sides[i] = store.turn(sides[i - 1]);
        return sides;
    }

    /** The start of each of a loop's half-edges, or its single vertex. */
    static int[] verticesOfLoop(Store store, int loop) {
        int first = store.loopFirst.get(loop);
        if (first < Store.NONE) return new int[] {Store.lone(first)};
        int[] found = sidesOfLoop(store, loop);
        for (int i = 0; i < found.length; i++) found[i] = store.origin.get(found[i]);
        return found;
    }

    /** The vertices of a face, loop by loop. */
    static int[] verticesOfFace(Store store, int face) {
        int outer = store.faceLoop.get(face);
        if (outer >= 0 && store.loopNext.get(outer) == outer) return verticesOfLoop(store, outer);
        int[] loops = loopsOf(store, face);
        int count = 0;
        for (int loop : loops) count += Math.max(1, length(store.next, store.loopFirst.get(loop)));
        int[] vertices = new int[count];
        int filled = 0;
        for (int loop : loops) {
            for (int vertex : verticesOfLoop(store, loop)) vertices[filled++] = vertex;
        }
        return vertices;
    }

    private static int length(IntColumn step, int first) {
        if (first < 0) return 0;
        int count = 1;
        for (int at = step.get(first); at != first; at = step.get(at)) count++;
        return count;
    }

    /** Writes a ring from a place onward, and returns the place after it. */
    private static int fill(IntColumn step, int first, int[] into, int from) {
        if (first < 0) return from;
        int place = from;
        int at = first;
        do {
            into[place++] = at;
            at = step.get(at);
        } while (at != first);
        return place;
    }
}
