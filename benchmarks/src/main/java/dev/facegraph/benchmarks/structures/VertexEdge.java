package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Solid;

/** The ends of edges, linked round their vertex and to the other end. */
final class VertexEdge extends Supported {
    private final int[] clockwise;
    private final int[] counterClockwise;
    private final int[] others;

    VertexEdge(Solid solid) {
        super(solid);
        OurStore store = new OurStore(solid);
        clockwise = column(solid, side -> store.next(side ^ 1));
        counterClockwise = column(solid, store::turn);
        others = column(solid, store::twin);
    }

    @Override
    int twin(int side) {
        return others[side];
    }

    @Override
    int turn(int side) {
        return counterClockwise[side];
    }

    @Override
    int next(int side) {
        return clockwise[others[side]];
    }

    @Override
    int previous(int side) {
        return others[counterClockwise[side]];
    }
}
