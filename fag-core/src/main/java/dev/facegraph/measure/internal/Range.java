package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Interval;
import java.util.function.DoubleUnaryOperator;

/** Gathers the least and greatest of some values. */
public final class Range {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Enough to fix the value of a smooth extreme to about twelve digits. */
    private static final int NARROWINGS = 28;

    private static final double ROUNDING = 1e-12;

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public void add(double value) {
        if (value < min) min = value;
        if (value > max) max = value;
    }

    public void add(Interval values) {
        if (values.min() < min) min = values.min();
        if (values.max() > max) max = values.max();
    }

    public Interval interval() {
        return new Interval(min, max);
    }

    /** Adds a function's values at three or more places, and its extremes between them. */
    void addExtremes(DoubleUnaryOperator function, double[] places) {
        double[] values = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            values[i] = function.applyAsDouble(places[i]);
            add(values[i]);
        }
        for (int i = 0; i < places.length; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(places.length - 1, i + 1);
            double swing = Math.abs(values[i] - values[before]) + Math.abs(values[i] - values[after]);
            if (swing <= ROUNDING * (1 + Math.abs(values[i]))) continue;
            if (values[i] >= Math.max(values[before], values[after]) && values[i] + swing > max) {
                add(peak(function, 1, places[before], places[after]));
            }
            if (values[i] <= Math.min(values[before], values[after]) && values[i] - swing < min) {
                add(peak(function, -1, places[before], places[after]));
            }
        }
    }

    /** Golden-section search for the function's greatest value, or with a sign of -1 its least. */
    private static double peak(DoubleUnaryOperator function, int sign, double from, double to) {
        double near = from;
        double far = to;
        double best = from + GOLDEN * (to - from);
        double height = sign * function.applyAsDouble(best);
        for (int i = 0; i < NARROWINGS; i++) {
            double trial = near + GOLDEN * (best - near);
            double trialHeight = sign * function.applyAsDouble(trial);
            if (trialHeight > height) {
                far = best;
                best = trial;
                height = trialHeight;
            } else {
                near = far;
                far = trial;
            }
        }
        return sign * height;
    }
}
