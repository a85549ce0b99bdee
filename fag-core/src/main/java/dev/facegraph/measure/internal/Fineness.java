package dev.facegraph.measure.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;

/** Decides whether a straight chord may stand for a stretch of a curve or a surface. */
record Fineness(double tolerance) {
    /** How far a curve may turn along one chord, so that small holes stay round. */
    static final double EDGE_TURN = Math.PI / 12;

    /** On a quadric, the middle of a triangle sags by up to 4/3 as much as its sides. */
    private static final double INNER_SHARE = 0.72;

    /** Edges are held closer, so that a diagonal between two of their points passes too. */
    private static final double EDGE_SHARE = 0.6;

    private static final double INNER_TURN = Math.PI / 7;

    /** How far a chord's middle may slide along the surface, as a share of its length, before triangles may fold. */
    private static final double MOST_SLIDE = 0.15;

    private static final double TUBE_SHARE = 0.1;
    private static final double ROUNDING = 1.0001;
    private static final int MOST_PROBES = 12;

    double edgeSag() {
        return EDGE_SHARE * tolerance;
    }

    boolean fitsCurve(CurveSpan span, double from, double to) {
        Line chord = (Line) CurveSpan.segment(span.point(from), span.point(to)).curve();
        for (int i = 1; i < 4; i++) {
            if (chord.distance(span.point(from + (to - from) * i / 4)) > ROUNDING * edgeSag()) return false;
        }
        boolean tiny = span.point(from).distance(span.point(to)) < tolerance;
        return tiny || span.tangent(0.99 * from + 0.01 * to).angle(span.tangent(0.01 * from + 0.99 * to)) <= EDGE_TURN;
    }

    /** Whether a chord between two places of a surface, on a face's boundary or inside, stays near the surface. */
    boolean fitsSurface(Chart chart, Uv from, Uv to, boolean boundary) {
        for (Axis axis : Axis.BOTH) {
            if (chart.period(axis) > 0 && Math.abs(axis.of(to) - axis.of(from)) > chart.period(axis) / 5) return false;
        }
        Vec3 start = chart.point(from);
        Vec3 end = chart.point(to);
        double length = start.distance(end);
        double sag = ROUNDING * (boundary ? EDGE_SHARE : INNER_SHARE) * toleranceOn(chart.surface);
        double turn = chart.surface.normal(from.u(), from.v()).angle(chart.surface.normal(to.u(), to.v()));
        if (turn > INNER_TURN && length > (chart.analytic ? tolerance / 10 : 2 * tolerance)) return false;
        // A straight edge of a twisted face has no sag, but the triangles along it do.
        if (boundary && !chart.analytic && turn * length / 8 > sag) return false;
        int parts = chart.analytic ? 2 : probes(chart, from, to);
        for (int i = 1; i < parts; i++) {
            Vec3 onChord = start.toward(end, (double) i / parts);
            Uv at = Segment.between(from, to, (double) i / parts);
            if (isOff(chart, at, onChord, sag, MOST_SLIDE * length)) return false;
        }
        return true;
    }

    /** Triangles along a thin fillet would fold over if they sagged by as much as they are wide. */
    private double toleranceOn(Surface surface) {
        if (!(surface instanceof Torus torus)) return tolerance;
        return Math.min(tolerance, Math.max(tolerance / 16, TUBE_SHARE * torus.minorRadius()));
    }

    private static int probes(Chart chart, Uv from, Uv to) {
        int breaks =
                Math.max(chart.breaks(Axis.U, from.u(), to.u()).length, chart.breaks(Axis.V, from.v(), to.v()).length);
        return Math.min(MOST_PROBES, 2 * breaks);
    }

    /** Whether a point of a triangle is too far from the surface, whose nearest place is about {@code at}. */
    boolean isOff(Chart chart, Uv at, Vec3 point) {
        return isOff(chart, at, point, INNER_SHARE * tolerance, Double.POSITIVE_INFINITY);
    }

    private boolean isOff(Chart chart, Uv at, Vec3 point, double sag, double slide) {
        double apart = chart.point(at).distance(point);
        if (apart <= sag) return false;
        return apart > Math.max(slide, tolerance)
                || chart.point(chart.surface.project(point, at)).distance(point) > sag;
    }
}
