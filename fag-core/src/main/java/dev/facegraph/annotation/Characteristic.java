package dev.facegraph.annotation;

import java.util.Locale;

/** What a geometric tolerance controls. */
public enum Characteristic {
    POSITION("⌖"),
    FLATNESS("⏥"),
    STRAIGHTNESS("⏤"),
    ROUNDNESS("○"),
    CYLINDRICITY("⌭"),
    LINE_PROFILE("⌒"),
    SURFACE_PROFILE("⌓"),
    PARALLELISM("∥"),
    PERPENDICULARITY("⟂"),
    ANGULARITY("∠"),
    CONCENTRICITY("◎"),
    COAXIALITY("◎"),
    SYMMETRY("⌯"),
    CIRCULAR_RUNOUT("↗"),
    TOTAL_RUNOUT("⌰");

    private final String symbol;

    Characteristic(String symbol) {
        this.symbol = symbol;
    }

    /** Returns the name that files and reports use, such as {@code surface-profile}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the symbol of ISO 1101 and ASME Y14.5. */
    public String symbol() {
        return symbol;
    }
}
