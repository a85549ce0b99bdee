package dev.facegraph.hierarchy.internal.gap;

import java.util.List;

/** Decides which loose end to settle next, and how. */
public interface MoveRule {
    /** A piece of edge, with the ends that it opens. The cheapest move is the most promising. */
    record Move(EdgePiece piece, List<LooseEnd> opened, double cost) {}

    /** The moves of the end that has the most promising one, best first; none if the gap cannot be closed from here. */
    List<Move> next(List<LooseEnd> open);

    /** How far a search by this rule is worth taking. */
    SearchLimits limits();
}
