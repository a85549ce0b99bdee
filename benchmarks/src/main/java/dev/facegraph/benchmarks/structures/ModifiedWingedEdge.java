package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Solid;

/** Each wing also says which side of its edge it means. */
final class ModifiedWingedEdge extends Supported {
    private final int[] nextEdges;
    private final int[] previousEdges;
    /** Two bits for each side: that of its next wing, and that of its previous. */
    private final byte[] halves;

    ModifiedWingedEdge(Solid solid) {
        super(solid);
        OurStore store = new OurStore(solid);
        nextEdges = column(solid, side -> store.next(side) >> 1);
        previousEdges = column(solid, side -> store.previous(side) >> 1);
        halves = new byte[nextEdges.length];
        for (int side = 0; side < halves.length; side++) {
            halves[side] = (byte) ((store.next(side) & 1) | (store.previous(side) & 1) << 1);
        }
    }

    @Override
    int next(int side) {
        return 2 * nextEdges[side] + (halves[side] & 1);
    }

    @Override
    int previous(int side) {
        return 2 * previousEdges[side] + (halves[side] >> 1);
    }
}
