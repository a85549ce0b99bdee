package dev.facegraph.sheet.flat;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.sheet.panel.Pose;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A line or an arc in the flat pattern.
 *
 * @param bulge the tangent of a quarter of the angle swept, positive counter-clockwise and zero for a line
 */
public record Stroke(Uv start, Uv end, double bulge) {
    /** How far the points that stand for an arc may cut across it. */
    private static final double SAG = 0.002;

    static Stroke line(Uv start, Uv end) {
        return new Stroke(start, end, 0);
    }

    static Stroke through(Uv start, Uv middle, Uv end) {
        double au = middle.u() - start.u();
        double av = middle.v() - start.v();
        double bu = end.u() - middle.u();
        double bv = end.v() - middle.v();
        return new Stroke(start, end, Math.tan(Math.atan2(au * bv - av * bu, au * bu + av * bv) / 2));
    }

    static double distance(Uv a, Uv b) {
        return Math.hypot(a.u() - b.u(), a.v() - b.v());
    }

    boolean isLine() {
        return bulge == 0;
    }

    double chord() {
        return distance(start, end);
    }

    /** The angle of the chord. */
    double direction() {
        return Math.atan2(end.v() - start.v(), end.u() - start.u());
    }

    double sweep() {
        return 4 * Math.atan(bulge);
    }

    double radius() {
        return chord() * (1 + bulge * bulge) / (4 * Math.abs(bulge));
    }

    Uv center() {
        double aside = (1 - bulge * bulge) / (4 * bulge);
        return new Uv(
                (start.u() + end.u()) / 2 - aside * (end.v() - start.v()),
                (start.v() + end.v()) / 2 + aside * (end.u() - start.u()));
    }

    double length() {
        return isLine() ? chord() : radius() * Math.abs(sweep());
    }

    /** Its term in the area of a closed contour, which is positive counter-clockwise. */
    double area() {
        double triangle = (start.u() * end.v() - start.v() * end.u()) / 2;
        return isLine() ? triangle : triangle + radius() * radius() * (sweep() - Math.sin(sweep())) / 2;
    }

    Uv point(double share) {
        if (isLine()) {
            return new Uv(start.u() + share * (end.u() - start.u()), start.v() + share * (end.v() - start.v()));
        }
        Uv center = center();
        return Pose.turning(share * sweep())
                .shifted(center.u(), center.v())
                .apply(new Uv(start.u() - center.u(), start.v() - center.v()));
    }

    /** The distance of a point from the whole line or circle. */
    double offset(Uv point) {
        if (!isLine()) return Math.abs(distance(center(), point) - radius());
        if (chord() == 0) return distance(start, point);
        return Math.abs((end.u() - start.u()) * (point.v() - start.v())
                        - (end.v() - start.v()) * (point.u() - start.u()))
                / chord();
    }

    /** Points along it, without its end. */
    List<Uv> points() {
        int count = isLine() ? 1 : (int) Math.ceil(Math.abs(sweep()) * Math.sqrt(radius() / (8 * SAG)));
        return IntStream.range(0, count)
                .mapToObj(i -> i == 0 ? start : point((double) i / count))
                .toList();
    }

    Stroke reversed() {
        return new Stroke(end, start, -bulge);
    }

    Stroke placed(Pose pose) {
        return new Stroke(pose.apply(start), pose.apply(end), bulge);
    }

    /** The same on the xy plane. */
    public CurveSpan span() {
        if (isLine()) return CurveSpan.segment(lifted(start), lifted(end));
        Vec3 center = lifted(center());
        return new CurveSpan(new Circle(Frame.of(center, Vec3.Z, lifted(start).minus(center)), radius()), 0, sweep());
    }

    private static Vec3 lifted(Uv point) {
        return new Vec3(point.u(), point.v(), 0);
    }
}
