package dev.facegraph.sheet.panel;

import dev.facegraph.geometry.Uv;

/** A turn and a shift in the plane. */
public record Pose(double cos, double sin, double du, double dv) {
    public static final Pose IDENTITY = new Pose(1, 0, 0, 0);

    /** The pose that lays the line from a to b on the line from p to q, middle on middle. */
    static Pose matching(Uv a, Uv b, Uv p, Uv q) {
        double angle = Math.atan2(q.v() - p.v(), q.u() - p.u()) - Math.atan2(b.v() - a.v(), b.u() - a.u());
        Pose turn = turning(angle);
        Uv middle = turn.apply(new Uv((a.u() + b.u()) / 2, (a.v() + b.v()) / 2));
        return turn.shifted((p.u() + q.u()) / 2 - middle.u(), (p.v() + q.v()) / 2 - middle.v());
    }

    public static Pose turning(double angle) {
        return new Pose(Math.cos(angle), Math.sin(angle), 0, 0);
    }

    public Pose shifted(double u, double v) {
        return new Pose(cos, sin, du + u, dv + v);
    }

    public Uv apply(Uv point) {
        return new Uv(cos * point.u() - sin * point.v() + du, sin * point.u() + cos * point.v() + dv);
    }
}
