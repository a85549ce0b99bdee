package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Where a path meets a surface.
 *
 * @param along whether the whole path lies in the surface
 * @param shares otherwise the places, from 0 to 1, at which it crosses or touches
 */
public record SurfaceContacts(boolean along, List<Double> shares) {
    private static final int SEARCH_STEPS = 40;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** A root is placed this much more exactly than the slack. */
    private static final double SETTLED = 1e-7;

    public static SurfaceContacts of(CurveSpan span, OrientedSurface surface, double slack) {
        return of(SampledPath.of(span), surface, slack);
    }

    public static SurfaceContacts of(SampledPath path, OrientedSurface surface, double slack) {
        Vec3[] points = path.pointsAgainst(surface);
        int pieces = points.length - 1;
        double[] heights = new double[pieces + 1];
        Arrays.fill(heights, Double.NaN);
        for (int i = 0; i < pieces; i++) {
            if (!surface.mayMeet(points[i], points[i + 1], path.bulge(i) + 2 * slack)) continue;
            if (Double.isNaN(heights[i])) heights[i] = surface.height(points[i]);
            heights[i + 1] = surface.height(points[i + 1]);
        }
        boolean along = true;
        for (double height : heights) along &= Math.abs(height) <= slack;
        if (along) return new SurfaceContacts(true, List.of());
        List<Double> shares = new ArrayList<>();
        for (int i = 0; i <= pieces; i++) {
            if (Double.isNaN(heights[i])) continue;
            int before = i > 0 && !Double.isNaN(heights[i - 1]) ? i - 1 : i;
            int after = i < pieces && !Double.isNaN(heights[i + 1]) ? i + 1 : i;
            if ((heights[i] > 0) != (heights[after] > 0)) {
                shares.add(root(heightsAlong(path, surface), (double) i / pieces, (double) after / pieces, slack));
            } else if (pieces > 1
                    && isDip(heights[before], heights[i], heights[after])
                    && Math.abs(heights[i]) <= points[before].distance(points[after])) {
                addDip(
                        heightsAlong(path, surface),
                        heights[i] > 0 ? 1 : -1,
                        (double) before / pieces,
                        (double) after / pieces,
                        slack,
                        shares);
            }
        }
        shares.removeIf(share -> !surface.holds(path.point(share), 2 * slack));
        return new SurfaceContacts(false, shares);
    }

    /** For a search between two samples. */
    private static DoubleUnaryOperator heightsAlong(SampledPath path, OrientedSurface surface) {
        ToDoubleFunction<Vec3> heights = surface.nearbyHeights();
        return share -> heights.applyAsDouble(path.point(share));
    }

    private static boolean isDip(double before, double here, double after) {
        boolean level = Math.abs(before - after) + Math.abs(here - after) <= SETTLED * Math.abs(here);
        return !level && (before > 0) == (here > 0) && Math.abs(here) <= Math.min(Math.abs(before), Math.abs(after));
    }

    /** Between samples the path may touch the surface, or pass through it and back. */
    private static void addDip(
            DoubleUnaryOperator height, int sign, double from, double to, double slack, List<Double> shares) {
        double low = from;
        double high = to;
        double inner = low + GOLDEN * (high - low);
        double least = sign * height.applyAsDouble(inner);
        for (int i = 0; i < SEARCH_STEPS / 2 && least >= -slack; i++) {
            double probe = low + high - inner;
            double value = sign * height.applyAsDouble(probe);
            double worse = value < least ? inner : probe;
            if (value < least) {
                inner = probe;
                least = value;
            }
            if (worse < inner) low = worse;
            else high = worse;
        }
        if (least < -slack) {
            shares.add(root(height, from, inner, slack));
            shares.add(root(height, inner, to, slack));
        } else if (least <= slack) {
            shares.add(inner);
        }
    }

    /** The Illinois form of false position. */
    private static double root(DoubleUnaryOperator height, double from, double to, double slack) {
        double old = from;
        double latest = to;
        double oldValue = height.applyAsDouble(old);
        double value = height.applyAsDouble(latest);
        for (int i = 0; i < SEARCH_STEPS && Math.abs(value) > SETTLED * slack && value != oldValue; i++) {
            double next = latest - value * (latest - old) / (value - oldValue);
            double nextValue = height.applyAsDouble(next);
            if ((nextValue > 0) == (value > 0)) {
                oldValue /= 2;
            } else {
                old = latest;
                oldValue = value;
            }
            latest = next;
            value = nextValue;
        }
        return latest;
    }
}
