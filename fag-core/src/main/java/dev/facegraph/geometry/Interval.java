package dev.facegraph.geometry;

/** A range of parameters or lengths; either end may be infinite. */
public record Interval(double min, double max) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    /** One full turn, in radians. */
    public static final Interval TURN = new Interval(0, 2 * Math.PI);

    public double length() {
        return max - min;
    }

    /** Returns the value that lies {@code share} of the way from min to max. */
    public double at(double share) {
        return min + share * (max - min);
    }

    public double clamp(double value) {
        return (value > min && value < max) ? value : Math.max(min, Math.min(max, value));
    }

    /** Shifts a value into this interval by whole lengths. */
    public double wrap(double value) {
        return value >= min && value <= max ? value : clamp(value - Math.floor((value - min) / length()) * length());
    }
}
