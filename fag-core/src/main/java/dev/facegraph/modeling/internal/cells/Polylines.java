package dev.facegraph.modeling.internal.cells;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Edge;
import java.util.ArrayList;
import java.util.List;

/** Curves as chains of points, for deciding what lies inside a face or near an edge. */
public final class Polylines {
    /** The most that a chain turns at a point, in radians. */
    private static final double TURN = 0.03;

    private static final int FEWEST_HALVINGS = 3;
    private static final int MOST_HALVINGS = 12;

    private Polylines() {}

    /** Points along a curve, from {@code start} to {@code end}, which stand for its own ends. */
    public static List<Vec3> of(CurveSpan span, Vec3 start, Vec3 end) {
        List<Vec3> points = new ArrayList<>();
        points.add(start);
        if (span.curve() instanceof Circle) {
            int chords = Math.max(1 << FEWEST_HALVINGS, (int) Math.ceil(Math.abs(span.to() - span.from()) / TURN));
            for (int i = 1; i < chords; i++) points.add(span.point((double) i / chords));
        } else if (!(span.curve() instanceof Line)) {
            divide(span, 0, 1, 0, points);
        }
        points.add(end);
        return points;
    }

    public static List<Vec3> of(Complex complex, int course) {
        return of(
                complex.span(course), complex.point(complex.origin(course)), complex.point(complex.origin(course ^ 1)));
    }

    public static List<Vec3> of(Edge edge) {
        return of(edge.span(), edge.start().point(), edge.end().point());
    }

    private static void divide(CurveSpan span, double from, double to, int halvings, List<Vec3> points) {
        double middle = (from + to) / 2;
        if (halvings >= FEWEST_HALVINGS) {
            Vec3 tangent = span.tangent(middle);
            double turn = span.tangent(from).angle(tangent) + tangent.angle(span.tangent(to));
            if (turn <= TURN || halvings == MOST_HALVINGS) return;
        }
        divide(span, from, middle, halvings + 1, points);
        points.add(span.point(middle));
        divide(span, middle, to, halvings + 1, points);
    }

    /** The vector area of a closed chain of courses: along the normal about which it runs counter-clockwise. */
    public static Vec3 area(Complex complex, int... courses) {
        Vec3 apex = complex.point(complex.origin(courses[0]));
        Vec3 twice = Vec3.ZERO;
        for (int course : courses) {
            List<Vec3> points = of(complex, course);
            for (int i = 1; i < points.size(); i++) {
                twice = twice.plus(
                        points.get(i - 1).minus(apex).cross(points.get(i).minus(apex)));
            }
        }
        return twice.times(0.5);
    }
}
