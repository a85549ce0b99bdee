package dev.facegraph.geometry;

/**
 * The piece of a curve between two parameters. It runs against the curve where {@code to < from}, and on a closed
 * curve it may pass the end of the domain. Places on it are given as shares: 0 at its start and 1 at its end.
 */
public record CurveSpan(Curve curve, double from, double to) {
    /** Returns the straight piece between two points, which may coincide. */
    public static CurveSpan segment(Vec3 start, Vec3 end) {
        double length = start.distance(end);
        return new CurveSpan(new Line(start, length == 0 ? Vec3.X : end.minus(start)), 0, length);
    }

    /**
     * Returns the piece from one point of a curve to another. On a closed curve it runs with the curve if
     * {@code forward}, else against it, and all the way round when the points are equal.
     */
    public static CurveSpan between(Curve curve, Vec3 start, Vec3 end, boolean forward) {
        double from = curve.project(start);
        double to = curve.project(end);
        if (curve.closed()) {
            double period = curve.domain().length();
            double sweep = forward ? to - from : from - to;
            sweep -= Math.floor(sweep / period) * period;
            if (sweep == 0) sweep = period;
            to = forward ? from + sweep : from - sweep;
        }
        return new CurveSpan(curve, from, to);
    }

    /** Returns the curve's parameter at a share of this span. */
    public double parameter(double share) {
        return from + share * (to - from);
    }

    public Vec3 point(double share) {
        return curve.point(parameter(share));
    }

    /** Returns the unit direction of travel. */
    public Vec3 tangent(double share) {
        return curve.derivative(parameter(share)).times(to < from ? -1 : 1).unit();
    }

    public CurveSpan reversed() {
        return new CurveSpan(curve, to, from);
    }

    public CurveSpan transformed(Transform transform) {
        double stretch = curve instanceof Line ? transform.scale() : 1;
        return new CurveSpan(curve.transformed(transform), from * stretch, to * stretch);
    }
}
