package dev.facegraph.euler.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;

/** Places on curve spans. */
public final class Spans {
    private Spans() {}

    /** Returns the share of the span at which its curve is nearest to the point; outside 0 to 1 if that is off it. */
    public static double shareOf(CurveSpan span, Vec3 point) {
        double sweep = span.to() - span.from();
        if (sweep == 0) return 0;
        double offset = span.curve().project(point) - span.parameter(0.5);
        if (span.curve().closed()) {
            offset = Math.IEEEremainder(offset, span.curve().domain().length());
        }
        return 0.5 + offset / sweep;
    }

    /** Returns the distance from a point to the span. */
    public static double distance(CurveSpan span, Vec3 point) {
        return span.point(Math.max(0, Math.min(1, shareOf(span, point)))).distance(point);
    }

    public static boolean isStraight(CurveSpan span) {
        return span.curve() instanceof Line;
    }
}
