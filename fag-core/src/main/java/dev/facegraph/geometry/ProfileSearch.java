package dev.facegraph.geometry;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Finds where to start a projection onto a swept surface, by sampling its profile. */
final class ProfileSearch {
    private static final int MOST_SAMPLES = 400;
    private static final int CONIC_SAMPLES = 32;

    private ProfileSearch() {}

    /** The profile's parameter with the least {@code miss} as u, and the {@code sweep} of that point as v. */
    static Uv nearest(Curve profile, ToDoubleFunction<Vec3> miss, ToDoubleFunction<Vec3> sweep) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double t : samples(profile)) {
            double distance = miss.applyAsDouble(profile.point(t));
            if (distance < least) {
                least = distance;
                best = t;
            }
        }
        return new Uv(best, sweep.applyAsDouble(profile.point(best)));
    }

    private static double[] samples(Curve profile) {
        if (profile instanceof NurbsCurve spline) return spline.knots().samples(MOST_SAMPLES);
        double[] samples = new double[CONIC_SAMPLES];
        // A line has no ends, so its samples spread ever wider from its origin.
        Arrays.setAll(
                samples,
                i -> profile.closed()
                        ? Interval.TURN.at((i + 0.5) / CONIC_SAMPLES)
                        : Math.sinh((i + 0.5) / 2 - CONIC_SAMPLES / 4.0));
        return samples;
    }
}
