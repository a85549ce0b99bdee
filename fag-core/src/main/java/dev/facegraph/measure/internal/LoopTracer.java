package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.HalfEdge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows one loop of a face through the parameter plane, without a jump at seams and along the line of a pole. */
final class LoopTracer {
    private static final int MOST_HALVINGS = 12;

    /** How far a segment's middle may lie from its chord's, as a share of its length. */
    private static final double MOST_BULGE = 0.11;

    /** The longest step, as a share of a period, that leaves no doubt about the way round. */
    private static final double LONGEST_STEP = 0.13;

    private static final double EXACTLY_STRAIGHT = 1e-11;

    /** How far along a piece its heading is read, where its end is on a pole or may be on a seam. */
    private static final double JUST_INSIDE = 0.01;

    /** A turn round a pole of less than this share of the period is a seam's full turn. */
    private static final double NO_TURN = 1e-7;

    private final Chart chart;
    private final int sense;
    private final List<Segment> segments = new ArrayList<>();

    private LoopTracer(Chart chart, int sense) {
        this.chart = chart;
        this.sense = sense;
    }

    /**
     * Returns an unbroken chain. Its end differs from its start by whole periods if the loop goes round the surface.
     *
     * @param sense 1 if the face is on the loop's left in the parameter plane, else -1
     */
    static List<Segment> trace(Chart chart, List<HalfEdge> loop, int sense) {
        LoopTracer tracer = new LoopTracer(chart, sense);
        int first = 0;
        while (first < loop.size() - 1 && isSeam(loop.get(first).edge())) first++;
        for (int i = 0; i < loop.size(); i++) tracer.follow(loop.get((first + i) % loop.size()));
        Segment opening = tracer.segments.get(0);
        tracer.linkTo(tracer.resume(
                opening.start(),
                chart.poleAt(Objects.requireNonNull(opening.piece()).point(0))));
        return tracer.segments;
    }

    static boolean isSeam(Edge edge) {
        return edge.left().equals(edge.right());
    }

    private void follow(HalfEdge side) {
        Cancellation.check();
        CurveSpan span = side.span();
        double[] shares = withPoles(span, Spans.shares(span));
        for (int i = 0; i + 1 < shares.length; i++) {
            Segment.Piece piece = new Segment.Piece(side, span, shares[i], shares[i + 1]);
            Uv start = i > 0 && chart.poleAt(piece.point(0)) == null ? last() : enter(piece);
            divide(piece, start, 0);
        }
    }

    /** Makes a break of each place where the edge runs over a pole. */
    private double[] withPoles(CurveSpan span, double[] shares) {
        double[] all = shares;
        for (Chart.Pole pole : chart.poles) {
            double share = Spans.nearestShare(span, pole.point());
            if (!pole.equals(chart.poleAt(span.point(share)))) continue;
            boolean known = false;
            for (double other : all) known |= pole.equals(chart.poleAt(span.point(other)));
            if (known) continue;
            all = Arrays.copyOf(all, all.length + 1);
            all[all.length - 1] = share;
            Arrays.sort(all);
        }
        return all;
    }

    private Uv last() {
        return segments.get(segments.size() - 1).end();
    }

    /** Finds where a piece starts, and links the chain to there. */
    private Uv enter(Segment.Piece piece) {
        Chart.Pole pole = chart.poleAt(piece.point(0));
        Uv start;
        if (pole != null) {
            start = chart.onPole(pole, chart.surface.project(piece.point(JUST_INSIDE)));
        } else if (segments.isEmpty()) {
            start = chart.locate(piece.point(0), chart.surface.project(piece.point(JUST_INSIDE)));
        } else {
            start = chart.locate(piece.point(0), last());
        }
        if (segments.isEmpty()) return start;
        start = resume(start, pole);
        linkTo(start);
        return start;
    }

    /** The copy of a place at which the chain goes on. Round a pole that is the way that keeps the face on its side. */
    private Uv resume(Uv place, Chart.@Nullable Pole pole) {
        if (pole == null || chart.period(pole.fixed().other()) == 0) return chart.unwrap(place, last());
        Axis free = pole.fixed().other();
        double period = chart.period(free);
        int heading = sense * chart.nearestTwin(pole, place).heading();
        double turn = heading * (free.of(place) - free.of(last())) / period;
        return free.at(
                free.of(place) - heading * period * Math.floor(turn - NO_TURN),
                pole.fixed().of(place));
    }

    private void linkTo(Uv place) {
        if (!place.equals(last())) segments.add(Segment.link(last(), place));
    }

    private void divide(Segment.Piece piece, Uv start, int depth) {
        Uv middle = chart.locate(piece.point(0.5), start);
        Chart.Pole pole = chart.poleAt(piece.point(1));
        Uv end = pole == null
                ? chart.locate(piece.point(1), middle)
                : chart.onPole(pole, chart.locate(piece.point(1 - JUST_INSIDE), middle));
        Curve curve = piece.span().curve();
        double bulge = distance(middle, Segment.between(start, end, 0.5));
        boolean straight = chart.analytic
                && (curve instanceof Line || curve instanceof Circle)
                && bulge <= EXACTLY_STRAIGHT * (1 + Math.abs(middle.u()) + Math.abs(middle.v()));
        boolean simple = (straight || bulge <= MOST_BULGE * distance(start, end)) && isShort(start, end);
        if (simple || depth == MOST_HALVINGS || piece.point(0).distance(piece.point(0.5)) < 2 * chart.tolerance) {
            segments.add(new Segment(start, middle, end, piece, straight));
        } else {
            divide(piece.part(0, 0.5), start, depth + 1);
            divide(piece.part(0.5, 1), last(), depth + 1);
        }
    }

    private boolean isShort(Uv start, Uv end) {
        for (Axis axis : Axis.BOTH) {
            double period = chart.period(axis);
            if (period > 0 && Math.abs(axis.of(end) - axis.of(start)) > LONGEST_STEP * period) return false;
            if (!chart.analytic && chart.breaks(axis, axis.of(start), axis.of(end)).length > 3) return false;
        }
        return true;
    }

    private static double distance(Uv a, Uv b) {
        double du = a.u() - b.u();
        double dv = a.v() - b.v();
        return Math.sqrt(du * du + dv * dv);
    }
}
