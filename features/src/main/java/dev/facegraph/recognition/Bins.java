package dev.facegraph.recognition;

import dev.facegraph.geometry.Vec3;
import java.util.List;

/** Rounds measured values so that they can be sorted and grouped without their last digits deciding. */
final class Bins {
    /** Keeps round numbers, which real sizes are, away from the edges of the bins. */
    private static final double SHIFT = 0.123;

    private Bins() {}

    static long of(double value, double step) {
        return Math.round(value / step + SHIFT);
    }

    static List<Long> of(Vec3 vector, double step) {
        return List.of(of(vector.x(), step), of(vector.y(), step), of(vector.z(), step));
    }
}
