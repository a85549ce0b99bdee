package dev.facegraph.topology.internal;

import dev.facegraph.topology.ModelingException;

/** Checks a store's topology: loops close, neighbors run opposite ways, and each shell obeys Euler's formula. */
public final class Validation {
    private Validation() {}

    /** Throws a {@link ModelingException} at the first fault. Dead slots are passed over. */
    public static void requireValid(Store store) {
        // v - e + f - h of each shell, which the formula makes 2 - 2g.
        int[] characteristic = new int[store.shells.slots()];
        for (int side = 0; side < 2 * store.edges.slots(); side++) {
            if (store.origin.get(side) == Store.NONE) continue;
            checkLinks(store, side);
            characteristic[store.faceShell.get(store.faceOf(side))] -= side & 1;
        }
        int[] leaving = {0};
        for (int vertex = 0; vertex < store.vertices.slots(); vertex++) {
            int out = store.vertexOut.get(vertex);
            if (out == Store.NONE) continue;
            boolean linked = out < 0
                    ? store.loopFirst.get(Store.lone(out)) == Store.lone(vertex)
                    : store.origin.get(out) == vertex;
            require(linked, "is not on its loop", "vertex", store.vertices, vertex);
            store.forEachLeaving(vertex, side -> leaving[0]++);
            characteristic[store.faceShell.get(store.loopFace.get(out < 0 ? Store.lone(out) : store.loop.get(out)))]++;
        }
        int[] bounding = {0};
        for (int face = 0; face < store.faces.slots(); face++) {
            if (store.faceLoop.get(face) == Store.NONE) continue;
            int owner = face;
            characteristic[store.faceShell.get(face)] += 2;
            store.forEachLoop(face, loop -> {
                require(store.loopFace.get(loop) == owner, "lists a loop of another face", "face", store.faces, owner);
                characteristic[store.faceShell.get(owner)]--;
                store.forEachHalfEdge(loop, side -> bounding[0]++);
            });
        }
        if (leaving[0] != 2 * store.edges.live() || bounding[0] != leaving[0]) {
            throw new ModelingException("some edges cannot be reached from their vertices or faces");
        }
        for (int shell = 0; shell < characteristic.length; shell++) {
            int face = store.shellFace.get(shell);
            boolean holds = characteristic[shell] <= 2 && characteristic[shell] % 2 == 0;
            require(
                    face == Store.NONE || holds,
                    "is in a shell that breaks v - e + f = 2(s - g) + h",
                    "face",
                    store.faces,
                    face);
        }
    }

    private static void checkLinks(Store store, int side) {
        int following = store.next.get(side);
        boolean closes = following >= 0
                && store.previous.get(following) == side
                && store.loop.get(following) == store.loop.get(side)
                && store.origin.get(following) == store.origin.get(side ^ 1);
        require(closes, "is in a loop that does not close", "edge", store.edges, side >> 1);
        boolean oneShell = store.faceShell.get(store.faceOf(side)) == store.faceShell.get(store.faceOf(side ^ 1));
        require(oneShell, "lies between two shells", "edge", store.edges, side >> 1);
    }

    private static void require(boolean holds, String fault, String kind, Table table, int slot) {
        if (!holds) throw new ModelingException(kind + " " + table.id(slot) + " " + fault, table.id(slot));
    }
}
