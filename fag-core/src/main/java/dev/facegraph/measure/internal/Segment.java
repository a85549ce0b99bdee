package dev.facegraph.measure.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.HalfEdge;
import org.jspecify.annotations.Nullable;

/**
 * A short piece of a face's boundary in the parameter plane.
 *
 * @param piece the curve that it follows; null for a straight link that stands for no edge: a pole, a cut through a
 *     face without a seam, or the gap at a vertex
 * @param straight whether the chord from start to end is exact
 */
record Segment(Uv start, Uv middle, Uv end, @Nullable Piece piece, boolean straight) {
    /** How far past its three known places a curved segment may stray, as a share of its length. */
    private static final double OVERSHOOT = 0.1;

    /** The stretch of a half-edge between two shares of its span. */
    record Piece(HalfEdge side, CurveSpan span, double from, double to) {
        Piece part(double start, double end) {
            return new Piece(side, span, share(start), share(end));
        }

        double share(double along) {
            return from + along * (to - from);
        }

        Vec3 point(double along) {
            return span.point(share(along));
        }
    }

    static Segment link(Uv from, Uv to) {
        return new Segment(from, between(from, to, 0.5), to, null, true);
    }

    static Uv between(Uv a, Uv b, double share) {
        return new Uv(a.u() + share * (b.u() - a.u()), a.v() + share * (b.v() - a.v()));
    }

    /** The exact place at a share of this segment. */
    Uv at(Chart chart, double along) {
        if (along <= 0) return start;
        if (along >= 1) return end;
        if (straight || piece == null) return between(start, end, along);
        Uv guess = along < 0.5 ? between(start, middle, 2 * along) : between(middle, end, 2 * along - 1);
        return chart.unwrap(chart.surface.project(piece.point(along), guess), guess);
    }

    Segment half(Chart chart, boolean first) {
        Piece part = piece == null ? null : first ? piece.part(0, 0.5) : piece.part(0.5, 1);
        return new Segment(
                first ? start : middle, at(chart, first ? 0.25 : 0.75), first ? middle : end, part, straight);
    }

    Segment shifted(double du, double dv) {
        return new Segment(moved(start, du, dv), moved(middle, du, dv), moved(end, du, dv), piece, straight);
    }

    static Uv moved(Uv at, double du, double dv) {
        return new Uv(at.u() + du, at.v() + dv);
    }

    /** A range that holds one parameter all along the segment. */
    Interval reach(Axis axis) {
        double a = axis.of(start);
        double b = axis.of(end);
        double margin = straight ? 0 : 2 * Math.abs(axis.of(middle) - (a + b) / 2) + OVERSHOOT * Math.abs(b - a);
        return new Interval(Math.min(a, b) - margin, Math.max(a, b) + margin);
    }

    /** This segment's part of the signed area -∮(v - base) du, taking it for a parabola. */
    double area(double base) {
        double du = end.u() - start.u();
        double bulge = (middle.u() - start.u()) * (end.v() - start.v()) - (middle.v() - start.v()) * du;
        return -du * ((start.v() + end.v()) / 2 - base) + bulge * 2 / 3;
    }
}
