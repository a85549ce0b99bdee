package dev.facegraph.recognition.part;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Uv;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A convex polygon with its corners counter-clockwise; it may be empty or flat. */
public record ConvexPolygon(List<Uv> corners) {
    private static final int CIRCLE_SIDES = 16;
    /** Andrew's monotone chain. Corners that stand out by less than {@code slack} are dropped. */
    public static ConvexPolygon hull(List<Uv> points, double slack) {
        if (points.isEmpty()) return new ConvexPolygon(points);
        List<Uv> sorted = new ArrayList<>(points);
        sorted.sort((a, b) -> a.u() != b.u() ? Double.compare(a.u(), b.u()) : Double.compare(a.v(), b.v()));
        List<Uv> hull = new ArrayList<>();
        for (int pass = 0; pass < 2; pass++) {
            int start = hull.size();
            for (Uv point : sorted) {
                while (hull.size() >= start + 2
                        && turn(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point) <= 0) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
            hull.remove(hull.size() - 1);
            Collections.reverse(sorted);
        }
        for (int i = hull.size() - 1; i >= 0 && hull.size() > 2; i--) {
            Uv before = hull.get((i + hull.size() - 1) % hull.size());
            Uv after = hull.get((i + 1) % hull.size());
            if (distance(before, hull.get(i)) <= slack
                    || (turn(before, hull.get(i), after) <= slack * distance(before, after)
                            && distance(before, after) >= distance(before, hull.get(i))
                            && distance(before, after) >= distance(after, hull.get(i)))) {
                hull.remove(i);
            }
        }
        return new ConvexPolygon(hull);
    }

    /** A polygon inscribed in a circle. */
    public static ConvexPolygon inCircle(Uv center, double radius) {

        List<Uv> corners = new ArrayList<>();
        for (int i = 0; i < CIRCLE_SIDES; i++) {
            corners.add(new Uv(
                    center.u() + radius * Math.cos(Turns.FULL * i / CIRCLE_SIDES),
                    center.v() + radius * Math.sin(Turns.FULL * i / CIRCLE_SIDES)));
        }
        return new ConvexPolygon(corners);
    }

    /** A polygon that holds a circle about the origin. */
    public static ConvexPolygon roundCircle(double radius) {
        return inCircle(new Uv(0, 0), radius / Math.cos(Math.PI / CIRCLE_SIDES));
    }

    private static double turn(Uv a, Uv b, Uv c) {
        return (b.u() - a.u()) * (c.v() - a.v()) - (b.v() - a.v()) * (c.u() - a.u());
    }

    public static double distance(Uv a, Uv b) {
        return Math.sqrt((a.u() - b.u()) * (a.u() - b.u()) + (a.v() - b.v()) * (a.v() - b.v()));
    }

    public boolean isEmpty() {
        return corners.size() < 3;
    }

    /** The part that lies in front of a side. */
    public ConvexPolygon clip(Side side) {
        List<Uv> kept = new ArrayList<>(corners.size() + 1);
        for (int i = 0; i < corners.size(); i++) {
            Uv from = corners.get(i);
            Uv to = corners.get((i + 1) % corners.size());
            double a = side.height(from);
            double b = side.height(to);
            if (a >= 0) kept.add(from);
            if (a * b < 0) {
                kept.add(new Uv(
                        from.u() + a / (a - b) * (to.u() - from.u()), from.v() + a / (a - b) * (to.v() - from.v())));
            }
        }
        return new ConvexPolygon(kept);
    }

    public ConvexPolygon clip(List<Side> sides) {
        ConvexPolygon clipped = this;
        for (Side side : sides) clipped = clipped.clip(side);
        return clipped;
    }

    /** The sides longer than {@code least}, facing inwards. */
    public List<Side> sides(double least) {
        List<Side> sides = new ArrayList<>(corners.size());
        for (int i = 0; i < corners.size(); i++) {
            Uv from = corners.get(i);
            Uv to = corners.get((i + 1) % corners.size());
            double length = distance(from, to);
            if (length > least) {
                sides.add(Side.through(from, (from.v() - to.v()) / length, (to.u() - from.u()) / length));
            }
        }
        return sides;
    }

    /** The range of the corners along a unit direction. */
    public Interval range(double du, double dv) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (Uv corner : corners) {
            min = Math.min(min, corner.u() * du + corner.v() * dv);
            max = Math.max(max, corner.u() * du + corner.v() * dv);
        }
        return new Interval(min, max);
    }

    /** The side with this normal that has the whole polygon just in front of it. */
    public Side support(double nu, double nv) {
        return new Side(nu, nv, range(nu, nv).min());
    }

    /** The mean of the corners. */
    public Uv center() {
        double u = 0;
        double v = 0;
        for (Uv corner : corners) {
            u += corner.u();
            v += corner.v();
        }
        return new Uv(u / corners.size(), v / corners.size());
    }

    public double area() {
        double twice = 0;
        for (int i = 2; i < corners.size(); i++) twice += turn(corners.get(0), corners.get(i - 1), corners.get(i));
        return twice / 2;
    }

    /** Whether a point is inside, or outside by no more than {@code slack}. */
    public boolean holds(Uv point, double slack) {
        for (int i = 0; i < corners.size(); i++) {
            Uv from = corners.get(i);
            Uv to = corners.get((i + 1) % corners.size());
            if (turn(from, to, point) < -slack * distance(from, to)) return false;
        }
        return !isEmpty();
    }

    public double perimeter() {
        double length = 0;
        for (int i = 0; i < corners.size(); i++) {
            length += distance(corners.get(i), corners.get((i + 1) % corners.size()));
        }
        return length;
    }
}
