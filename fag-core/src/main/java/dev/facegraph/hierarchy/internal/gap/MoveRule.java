package dev.facegraph.hierarchy.internal.gap;

import java.util.List;

/** Decides which loose end to settle next, and how. */
public interface MoveRule {
    /** A piece of edge, with the ends that it opens. The cheapest move is the most promising. */
    record Move(EdgePiece piece, List<LooseEnd> opened, double cost) {}

    /** The moves of the end that has the most promising one, best first; none if the gap cannot be closed from here. */
    List<Move> next(List<LooseEnd> open);

    /** How often one way of closing the gap may pass over the most promising move. */
    int mostDepartures();

    /** How often it may in the search for a simpler result than one that is in hand. */
    int polishing();
}
