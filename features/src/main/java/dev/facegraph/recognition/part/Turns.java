package dev.facegraph.recognition.part;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Angles about an axis. */
public final class Turns {
    public static final double FULL = 2 * Math.PI;

    /** A wall that closes this far is whole, but for its sampling. */
    public static final double WHOLE = 0.99 * FULL;

    /** A wall that closes this far is a bore or a shaft beyond doubt. */
    public static final double NEARLY_WHOLE = 0.8 * FULL;

    /** A wall that closes this far is more than the round end of something. */
    public static final double OVER_HALF = 0.52 * FULL;

    /** A point is on the axis within this share of the step between samples. */
    private static final double ON_AXIS = 1e-6;

    private Turns() {}

    /** The signed angle, within ±π, that turns one vector to another about a unit axis. */
    public static double between(Vec3 from, Vec3 to, Vec3 axis) {
        return Math.atan2(from.cross(to).dot(axis), from.dot(to) - from.dot(axis) * to.dot(axis));
    }

    /** How much of a full turn about the axis the patches cover between them, in radians. */
    public static double covered(Collection<Patch> patches, Line axis) {
        double covered = FULL;
        for (double gap : gaps(patches, axis)) covered -= gap;
        return covered;
    }

    /** The least angle about the axis that holds all the patches, gaps between them included. */
    public static double spanned(Collection<Patch> patches, Line axis) {
        return FULL - Collections.max(gaps(patches, axis));
    }

    private static List<Double> gaps(Collection<Patch> patches, Line axis) {
        Vec3 zero = axis.direction().perpendicular();
        List<Interval> arcs = new ArrayList<>();
        for (Patch patch : patches) {
            for (Border border : patch.borders()) addArcs(border.points(), axis, zero, arcs);
        }
        if (arcs.isEmpty()) return List.of(FULL);
        arcs.sort(Comparator.comparingDouble(Interval::min));
        List<Double> gaps = new ArrayList<>();
        double reached = arcs.get(0).min();
        for (Interval arc : arcs) {
            if (arc.min() > reached) gaps.add(arc.min() - reached);
            reached = Math.max(reached, arc.max());
        }
        gaps.add(arcs.get(0).min() + FULL - reached);
        return gaps;
    }

    private static void addArcs(List<Vec3> points, Line axis, Vec3 zero, List<Interval> arcs) {
        double previous = Double.NaN;
        for (Vec3 point : points) {
            Vec3 offset = point.minus(axis.origin());
            // A point on the axis, such as a cone's apex, has no angle.
            double angle = offset.across(axis.direction()).length()
                            < ON_AXIS * points.get(0).distance(points.get(1))
                    ? Double.NaN
                    : between(zero, offset, axis.direction());
            double low = Math.min(previous, angle);
            double high = Math.max(previous, angle);
            if (high - low <= Math.PI) {
                arcs.add(new Interval(low, high));
            } else if (high - low > Math.PI) {
                arcs.add(new Interval(-Math.PI, low));
                arcs.add(new Interval(high, Math.PI));
            }
            previous = angle;
        }
    }
}
