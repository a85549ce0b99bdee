package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Solid;

/** Wings point at whole edges, so each step compares vertices to find its side. That fails on a closed edge. */
final class WingedEdge extends Supported {
    private final int[] nextEdges;
    private final int[] previousEdges;

    WingedEdge(Solid solid) {
        super(solid);
        OurStore store = new OurStore(solid);
        nextEdges = column(solid, side -> store.next(side) >> 1);
        previousEdges = column(solid, side -> store.previous(side) >> 1);
    }

    @Override
    int next(int side) {
        int along = 2 * nextEdges[side];
        return origin(along) == target(side) ? along : along + 1;
    }

    @Override
    int previous(int side) {
        int along = 2 * previousEdges[side];
        return target(along) == origin(side) ? along : along + 1;
    }
}
