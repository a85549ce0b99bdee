package dev.facegraph.geometry.internal;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Ellipse;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the line, circle or ellipse that a stretch of spline really is. */
public final class AnalyticCurves {
    private static final int FIT_POINTS = 9;

    /** An arc whose radius is this many times its length is too flat to tell from other curves. */
    private static final double FLATTEST = 1e3;

    /**
     * A simpler curve, which runs the way the stretch does.
     *
     * @param deviation the largest distance of the stretch from it
     */
    public record Match(Curve curve, double deviation) {}

    private AnalyticCurves() {}

    /** Returns the simplest curve that the stretch stays within {@code tolerance} of. */
    public static Optional<Match> recover(CurveSpan span, double tolerance) {
        Vec3[] points = new Vec3[FIT_POINTS];
        double length = 0;
        for (int i = 0; i < points.length; i++) {
            points[i] = span.point((double) i / (points.length - 1));
            if (i > 0) length += points[i].distance(points[i - 1]);
        }
        if (!(length > tolerance)) return Optional.empty();
        Match match = check(line(points, tolerance), span, tolerance);
        if (match != null) return Optional.of(match);
        Frame plane = plane(points);
        match = check(circle(points, plane, length), span, tolerance);
        return Optional.ofNullable(match != null ? match : check(ellipse(points, plane, length), span, tolerance));
    }

    private static @Nullable Line line(Vec3[] points, double tolerance) {
        Vec3 chord = points[points.length - 1].minus(points[0]);
        return chord.length() > tolerance ? new Line(points[0], chord) : null;
    }

    /** The plane of the points, about whose normal they turn counter-clockwise. */
    private static Frame plane(Vec3[] points) {
        Vec3 mean = SmallSystems.mean(points);
        Vec3[] offsets = SmallSystems.relativeTo(mean, points);
        Vec3 normal = SmallSystems.thinnest(offsets);
        double turn = 0;
        for (int i = 0; i < offsets.length; i++) {
            turn += offsets[i].cross(offsets[(i + 1) % offsets.length]).dot(normal);
        }
        return Frame.of(mean, turn < 0 ? normal.negate() : normal);
    }

    private static @Nullable Circle circle(Vec3[] points, Frame plane, double length) {
        Vec3 center = SmallSystems.center(points, plane.x(), plane.y());
        double radius = SmallSystems.meanDistance(points, center);
        if (!(radius > 0 && radius < FLATTEST * length)) return null;
        return new Circle(Frame.of(center, plane.z(), points[0].minus(center)), radius);
    }

    /** Fits a x² + b xy + c y² + d x + e y = 1 about the points' mean, which lies inside any arc of an ellipse. */
    private static @Nullable Ellipse ellipse(Vec3[] points, Frame plane, double length) {
        double[][] terms = new double[5][points.length];
        double[] ones = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            Vec3 at = plane.local(points[i]);
            terms[0][i] = at.x() * at.x();
            terms[1][i] = at.x() * at.y();
            terms[2][i] = at.y() * at.y();
            terms[3][i] = at.x();
            terms[4][i] = at.y();
            ones[i] = 1;
        }
        double[] k = SmallSystems.solve(ones, terms);
        double determinant = 4 * k[0] * k[2] - k[1] * k[1];
        double x = (k[1] * k[4] - 2 * k[2] * k[3]) / determinant;
        double y = (k[1] * k[3] - 2 * k[0] * k[4]) / determinant;
        double level = 1 - (k[3] * x + k[4] * y) / 2;
        double spread = Math.hypot(k[0] - k[2], k[1]);
        double major = Math.sqrt(2 * level / (k[0] + k[2] - spread));
        double minor = Math.sqrt(2 * level / (k[0] + k[2] + spread));
        if (!(determinant > 0 && minor > 0 && major < FLATTEST * length)) return null;
        double angle = Math.atan2(-k[1], k[2] - k[0]) / 2;
        Vec3 longAxis = plane.vector(Math.cos(angle), Math.sin(angle), 0);
        return new Ellipse(Frame.of(plane.point(x, y, 0), plane.z(), longAxis), major, minor);
    }

    private static @Nullable Match check(@Nullable Curve candidate, CurveSpan span, double tolerance) {
        if (candidate == null) return null;
        Interval range = new Interval(Math.min(span.from(), span.to()), Math.max(span.from(), span.to()));
        double deviation = 0;
        for (double t : Probes.along(span.curve(), range)) {
            Vec3 point = span.curve().point(t);
            deviation = Math.max(
                    deviation, candidate.point(candidate.project(point)).distance(point));
            if (!(deviation <= tolerance)) return null;
        }
        return new Match(candidate, deviation);
    }
}
