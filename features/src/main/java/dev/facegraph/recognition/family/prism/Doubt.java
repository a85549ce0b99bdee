package dev.facegraph.recognition.family.prism;

/** What each assumption adds to the cost of a reading. A whole feature costs {@code Candidate.PLAIN}. */
final class Doubt {
    /** A wall that other features have cut away altogether. */
    static final double LOST_WALL = 0.25;

    static final double LOST_FLOOR = 0.3;
    /** A side that is known from a corner radius, though its flat is gone. */
    static final double LOST_FLAT = 0.1;
    /** An outline with no symmetry, where a regular one would need fewer numbers. */
    static final double IRREGULAR = 0.05;
    /** A cut that is not square to the stock. */
    static final double ASKEW = 0.4;
    /** An outline that meets the stock's sides otherwise than its type should. */
    static final double MISPLACED = 0.7;
    /** A shape that the usual vocabulary has no name for. */
    static final double UNUSUAL = 0.6;
    /** Material in the way of the tool. In a block nothing but a tool makes room, so there it weighs more. */
    static final double BLOCKED_IN_BLOCK = 1.1;

    static final double BLOCKED = 0.2;
    /** Beyond this a reading is a guess, and its faces are better left unexplained. */
    static final double MOST = 1.9;

    private Doubt() {}
}
