package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Solid;

/** The sides of edges, linked round their face and to the other side. */
final class FaceEdge extends Supported {
    private final int[] following;
    private final int[] preceding;
    private final int[] others;

    FaceEdge(Solid solid) {
        super(solid);
        OurStore store = new OurStore(solid);
        following = column(solid, store::next);
        preceding = column(solid, store::previous);
        others = column(solid, store::twin);
    }

    @Override
    int twin(int side) {
        return others[side];
    }

    @Override
    int next(int side) {
        return following[side];
    }

    @Override
    int previous(int side) {
        return preceding[side];
    }
}
