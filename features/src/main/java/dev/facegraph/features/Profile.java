package dev.facegraph.features;

import java.util.Locale;

/** The shape of a feature's outline or cross-section. Later versions may add some. */
public enum Profile {
    CIRCULAR,
    RECTANGULAR,
    /** Two parallel sides joined by half circles. */
    OBROUND,
    HEXAGONAL,
    TRIANGULAR,
    T,
    DOVETAIL,
    /** A slot that a half cylinder closes. */
    ROUND_END,
    /** A slot whose flat floor lies between two quarter cylinders. */
    ROUND_BOTTOM,
    /** A step whose wall runs askew. */
    SLANTED,
    /** A step whose two walls meet at an angle. */
    TWO_SIDED,
    /** A groove in a face. */
    ANNULAR,
    /** A groove around a shaft or in a bore. */
    RADIAL,
    /** None of the others. */
    GENERAL,
    /** A slot of one width along an arc. */
    CURVED,
    /** A seat that a disc cutter has sunk edge first. */
    WOODRUFF;

    /** Returns the name that reports use, such as {@code round-end}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
