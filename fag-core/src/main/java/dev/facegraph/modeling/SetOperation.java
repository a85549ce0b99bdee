package dev.facegraph.modeling;

/** A regularized set operation on two operands. */
public enum SetOperation {
    /** What is in either. */
    UNION,
    /** What is in both. */
    INTERSECTION,
    /** What is in the first and not in the second. */
    DIFFERENCE;

    boolean keeps(boolean inFirst, boolean inSecond) {
        return switch (this) {
            case UNION -> inFirst || inSecond;
            case INTERSECTION -> inFirst && inSecond;
            case DIFFERENCE -> inFirst && !inSecond;
        };
    }
}
