package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Solid;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Answers the nine relations by walking over the sides of edges: 2e along edge e, and 2e + 1 against it. */
abstract class EdgeBased implements Structure {
    abstract int firstOfFace(int face);

    abstract int firstOfVertex(int vertex);

    abstract int origin(int side);

    abstract int face(int side);

    abstract int next(int side);

    abstract int previous(int side);

    int twin(int side) {
        return side ^ 1;
    }

    /** The next side that leaves the same vertex. */
    int turn(int side) {
        return twin(previous(side));
    }

    int target(int side) {
        return origin(twin(side));
    }

    /** One field of every side of a solid, for a rival to keep. */
    static int[] column(Solid solid, IntUnaryOperator field) {
        int[] column = new int[2 * solid.edges().size()];
        Arrays.setAll(column, field);
        return column;
    }

    @Override
    public final long query(Relation relation, int subject) {
        int side = 2 * subject;
        return switch (relation) {
            case VV, VE, VF -> aroundVertex(relation, subject);
            case FV, FE, FF -> aroundFace(relation, subject);
            case EV -> (long) origin(side) + target(side);
            case EF -> (long) face(side) + face(twin(side));
            case EE ->
                (long) (previous(side) >> 1)
                        + (next(side) >> 1)
                        + (previous(twin(side)) >> 1)
                        + (next(twin(side)) >> 1);
        };
    }

    private long aroundVertex(Relation relation, int vertex) {
        long sum = 0;
        int first = firstOfVertex(vertex);
        int side = first;
        do {
            sum += relation == Relation.VE ? side >> 1 : relation == Relation.VV ? target(side) : face(side);
            side = turn(side);
        } while (side != first);
        return sum;
    }

    private long aroundFace(Relation relation, int face) {
        long sum = 0;
        int first = firstOfFace(face);
        int side = first;
        do {
            sum += relation == Relation.FE ? side >> 1 : relation == Relation.FV ? origin(side) : face(twin(side));
            side = next(side);
        } while (side != first);
        return sum;
    }
}
