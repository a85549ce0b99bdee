package dev.facegraph.io.step.geometry;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.Vec3;

/** Finds the stretch of a curve that an edge covers. */
public final class EdgeSpans {
    /** Ends nearer than this share of a closed curve's period are one place, so the stretch is the whole curve. */
    private static final double SAME_PLACE = 1e-9;

    /** A vertex this near to a spline's end, in millimeters, is at the end without any search. */
    private static final double AT_END = 1e-7;

    /** A vertex nearer to the ends than this share of the distance to the middle is where a spline closes. */
    private static final double NEARLY_CLOSED = 0.01;

    private EdgeSpans() {}

    /** On an open curve the parameters alone give the direction, so a wrong flag does no harm. */
    public static CurveSpan directed(Curve curve, double from, double to, boolean forward) {
        if (!curve.closed()) return new CurveSpan(curve, from, to);
        double period = curve.domain().length();
        double sweep = forward ? to - from : from - to;
        sweep -= Math.floor(sweep / period) * period;
        if (sweep < SAME_PLACE * period) sweep = period;
        return new CurveSpan(curve, from, forward ? from + sweep : from - sweep);
    }

    /** The stretch from one point to another, running with the curve if {@code forward}. */
    public static CurveSpan between(Curve curve, Vec3 start, Vec3 end, boolean forward) {
        if (!(curve instanceof NurbsCurve)) return directed(curve, curve.project(start), curve.project(end), forward);
        Interval domain = curve.domain();
        double first = forward ? domain.min() : domain.max();
        double last = forward ? domain.max() : domain.min();
        double startGap = curve.point(first).distance(start);
        double endGap = curve.point(last).distance(end);
        double opening =
                Math.max(AT_END, NEARLY_CLOSED * curve.point(domain.at(0.5)).distance(start));
        boolean loops = start.distance(end) <= AT_END && Math.max(startGap, endGap) <= opening;
        if (loops && !curve.closed()) return new CurveSpan(curve, first, last);
        double from = startGap <= AT_END ? first : parameter(curve, start, first, last);
        double to = endGap <= AT_END ? last : parameter(curve, end, last, first);
        return directed(curve, from, to, forward);
    }

    /** Where the ends of a spline all but meet, a point between them belongs to the end that the edge expects. */
    private static double parameter(Curve curve, Vec3 point, double expected, double other) {
        double found = curve.project(point);
        double miss = curve.point(found).distance(point);
        boolean atOtherEnd = Math.abs(found - other) < NEARLY_CLOSED * Math.abs(expected - other);
        boolean asNear = curve.point(expected).distance(point) <= 2 * miss + AT_END;
        return atOtherEnd && asNear && !curve.closed() ? expected : found;
    }
}
