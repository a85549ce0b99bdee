package dev.facegraph.annotation;

/** How far below and above its nominal value a size may be. Both are signed, and {@code lower} is not the larger. */
public record Deviations(double lower, double upper) {
    /** Refuses deviations that are not finite or not in order. */
    public Deviations {
        if (!(lower <= upper && Double.isFinite(upper - lower))) {
            throw new IllegalArgumentException(
                    "the lower deviation, " + lower + ", must not be above the upper, " + upper);
        }
    }

    /** Returns the deviations with these two bounds, given in any order. */
    public static Deviations between(double one, double other) {
        // Adding zero turns -0 into 0.
        return new Deviations(Math.min(one, other) + 0.0, Math.max(one, other) + 0.0);
    }

    /** Returns the width of the band. */
    public double width() {
        return upper - lower;
    }
}
