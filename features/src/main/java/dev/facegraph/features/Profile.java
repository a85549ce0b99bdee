package dev.facegraph.features;

import java.util.Locale;

/** The shape of a feature's outline or cross-section. */
public enum Profile {
    CIRCULAR,
    RECTANGULAR,
    OBROUND,
    HEXAGONAL,
    TRIANGULAR,
    T,
    DOVETAIL,
    ROUND_END,
    ROUND_BOTTOM,
    SLANTED,
    TWO_SIDED,
    ANNULAR,
    RADIAL,
    GENERAL;

    /** Returns the name that reports use, such as {@code round-end}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
