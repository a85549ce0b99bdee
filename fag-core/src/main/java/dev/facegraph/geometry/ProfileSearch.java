package dev.facegraph.geometry;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Finds where to start a projection onto a swept surface, by sampling its profile. */
final class ProfileSearch {
    private static final int MOST_SAMPLES = 400;
    private static final int CONIC_SAMPLES = 32;
    private static final int SEEDS = 3;

    /** A miss, in millimeters, that another descent need not improve on. */
    private static final double ON_SURFACE = 1e-9;

    private ProfileSearch() {}

    /**
     * Descends from the few parameters of the profile with the least {@code miss}; one alone could be stuck behind a
     * corner. {@code start} gives the surface's parameters for one of the profile's.
     */
    static Uv project(
            Surface surface, Vec3 target, Curve profile, ToDoubleFunction<Vec3> miss, DoubleFunction<Uv> start) {
        double[] samples = samples(profile);
        double[] misses = new double[samples.length];
        Arrays.setAll(misses, i -> miss.applyAsDouble(profile.point(samples[i])));
        Uv best = start.apply(samples[0]);
        double least = Double.POSITIVE_INFINITY;
        for (int seed : Nearest.least(misses, SEEDS)) {
            Uv at = surface.project(target, start.apply(samples[seed]));
            double distance = surface.point(at.u(), at.v()).distance(target);
            if (distance < least - ON_SURFACE) {
                least = distance;
                best = at;
            }
            if (least < ON_SURFACE) break;
        }
        return best;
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
