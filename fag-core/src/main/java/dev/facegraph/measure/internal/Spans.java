package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Ellipse;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Knots;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.Vec3;

/** Questions about trimmed curves. */
public final class Spans {
    private static final double SMOOTH_ANGLE = Math.PI / 4;
    private static final int FEWEST_SPLINE_PIECES = 4;

    /** Pieces shorter than this share of a range are not worth making. */
    private static final double SLIVER = 1e-6;

    private Spans() {}

    /** Ascending shares from 0 to 1 between which the curve is smooth and turns little. */
    public static double[] shares(CurveSpan span) {
        if (span.curve() instanceof Line || span.from() == span.to()) return new double[] {0, 1};
        double[] breaks = breaks(span.curve(), span.from(), span.to());
        int pieces = breaks.length - 1;
        int parts = span.curve() instanceof NurbsCurve spline && spline.knots().degree() > 1
                ? Math.max(spline.knots().degree() / 2, (FEWEST_SPLINE_PIECES + pieces - 1) / pieces)
                : 1;
        double[] shares = subdivided(breaks, parts);
        for (int i = 0; i < shares.length; i++) {
            shares[i] = Math.abs((shares[i] - span.from()) / (span.to() - span.from()));
        }
        return shares;
    }

    /** Cuts each piece between two breaks into equal parts. */
    public static double[] subdivided(double[] breaks, int parts) {
        double[] finer = new double[(breaks.length - 1) * parts + 1];
        for (int i = 0; i < finer.length - 1; i++) {
            finer[i] = breaks[i / parts] + (breaks[i / parts + 1] - breaks[i / parts]) * (i % parts) / parts;
        }
        finer[finer.length - 1] = breaks[breaks.length - 1];
        return finer;
    }

    static double[] breaks(Curve curve, double from, double to) {
        if (curve instanceof NurbsCurve spline) return breaks(spline.knots(), spline.closed(), from, to);
        return even(from, to, curve instanceof Line ? Double.POSITIVE_INFINITY : SMOOTH_ANGLE);
    }

    static double[] even(double from, double to, double longest) {
        int pieces = (int) Math.ceil(Math.abs(to - from) / longest - SLIVER);
        return subdivided(new double[] {from, to}, Math.max(1, pieces));
    }

    /** The two ends and the knots between them, in the order from the one to the other. */
    static double[] breaks(Knots knots, boolean closed, double from, double to) {
        double margin = SLIVER * Math.abs(to - from);
        double low = Math.min(from, to) + margin;
        double high = Math.max(from, to) - margin;
        double period = knots.domain().length();
        int firstTurn = closed ? (int) Math.floor((low - knots.domain().min()) / period) : 0;
        int lastTurn = closed ? (int) Math.floor((high - knots.domain().min()) / period) : 0;
        double[] own = knots.breaks();
        double[] inner = new double[own.length * (lastTurn - firstTurn + 1)];
        int count = 0;
        for (int turn = firstTurn; turn <= lastTurn; turn++) {
            for (int i = 0; i < own.length - 1; i++) {
                double knot = own[i] + turn * period;
                if (knot > low && knot < high) inner[count++] = knot;
            }
        }
        double[] breaks = new double[count + 2];
        breaks[0] = from;
        for (int i = 0; i < count; i++) breaks[i + 1] = inner[from < to ? i : count - 1 - i];
        breaks[count + 1] = to;
        return breaks;
    }

    /** The share at which the span comes nearest to a point. */
    public static double nearestShare(CurveSpan span, Vec3 point) {
        double share = shareOf(span, span.curve().project(point));
        if (share >= 0 && share <= 1) return share;
        return span.point(0).distance(point) <= span.point(1).distance(point) ? 0 : 1;
    }

    public static double distance(CurveSpan span, Vec3 point) {
        return span.point(nearestShare(span, point)).distance(point);
    }

    /** Outside 0 to 1 if the span does not pass the parameter. */
    private static double shareOf(CurveSpan span, double parameter) {
        Curve curve = span.curve();
        double low = Math.min(span.from(), span.to());
        double reached = curve.closed() ? new Interval(low, low + curve.domain().length()).wrap(parameter) : parameter;
        return (reached - span.from()) / (span.to() - span.from());
    }

    /** The range of point·direction along the span. */
    public static Interval extent(CurveSpan span, Vec3 direction) {
        Range range = new Range();
        range.add(span.point(0).dot(direction));
        range.add(span.point(1).dot(direction));
        if (span.curve() instanceof Circle circle) {
            addConicTips(range, span, circle.frame(), 1, direction);
        } else if (span.curve() instanceof Ellipse ellipse) {
            addConicTips(range, span, ellipse.frame(), ellipse.yRadius() / ellipse.xRadius(), direction);
        } else if (span.curve() instanceof NurbsCurve) {
            range.addExtremes(share -> span.point(share).dot(direction), subdivided(shares(span), 2));
        }
        return range.interval();
    }

    private static void addConicTips(Range range, CurveSpan span, Frame frame, double aspect, Vec3 direction) {
        double tip = Math.atan2(aspect * frame.y().dot(direction), frame.x().dot(direction));
        for (int side = 0; side < 2; side++) {
            double share = shareOf(span, tip + side * Math.PI);
            if (share > 0 && share < 1) range.add(span.point(share).dot(direction));
        }
    }

    public static Box bounds(CurveSpan span) {
        if (span.curve() instanceof Line) return new Box(span.point(0), span.point(0)).including(span.point(1));
        return box(extent(span, Vec3.X), extent(span, Vec3.Y), extent(span, Vec3.Z));
    }

    public static Box box(Interval x, Interval y, Interval z) {
        return new Box(new Vec3(x.min(), y.min(), z.min()), new Vec3(x.max(), y.max(), z.max()));
    }
}
