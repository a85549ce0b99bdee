package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import java.util.ArrayList;
import java.util.List;

/** The curve along which an end can move. */
final class GuideCurve {
    private static final int CHORDS = 6;

    private final CurveCrossings crossings;
    private final Curve curve;
    private final Vec3 start;
    private final double at;

    /** 1 or -1 as the arriving edge runs with the curve or against it; 0 without such an edge. */
    private final int heading;

    /** How much of the curve's parameter the arriving edge takes up, and so how far it can be cut back. */
    private final double behind;

    private final Gap gap;

    GuideCurve(CurveCrossings crossings, LooseEnd end, Gap gap) {
        this.crossings = crossings;
        this.curve = crossings.curve;
        this.gap = gap;
        this.start = end.vertex.point;
        SkinHalfEdge own = end.stretchable();
        if (own != null) {
            CurveSpan span = own.span();
            at = span.to();
            heading = span.to() > span.from() ? 1 : -1;
            behind = Math.abs(span.to() - span.from());
        } else {
            at = curve.project(start);
            heading = end.kept == null ? 0 : end.kept.span().tangent(1).dot(curve.derivative(at)) > 0 ? 1 : -1;
            behind = 0;
        }
    }

    List<Vec3> crossings(GapNeighbor third) {
        return crossings.with(third);
    }

    /** The ways to a point: none if it is off the curve, and up to two round a closed one. */
    List<EdgeStretch> stretchesTo(Vec3 point) {
        if (point.distance(start) <= gap.slack) return List.of(new EdgeStretch(new CurveSpan(curve, at, at), 0));
        double target = crossings.parameterOf(point);
        if (Double.isNaN(target)) return List.of();
        List<EdgeStretch> stretches = new ArrayList<>(2);
        if (curve.closed()) {
            double period = curve.domain().length();
            double ahead = target - at - period * Math.floor((target - at) / period);
            addStretch(ahead, stretches);
            addStretch(ahead - period, stretches);
        } else {
            addStretch(target - at, stretches);
        }
        return stretches;
    }

    private void addStretch(double sweep, List<EdgeStretch> stretches) {
        double slop = gap.slack / curve.derivative(at).length();
        boolean back = sweep * heading < 0;
        double room =
                back ? behind - slop : curve.closed() ? curve.domain().length() - behind + slop : Double.MAX_VALUE;
        if (Math.abs(sweep) > room) return;
        CurveSpan span = new CurveSpan(curve, at, at + sweep);
        int chords = curve instanceof Line ? 1 : CHORDS;
        double length = 0;
        Vec3 last = start;
        for (int i = 1; i <= chords; i++) {
            Vec3 next = span.point((double) i / chords);
            if (!gap.reach.contains(next)) return;
            length += next.distance(last);
            last = next;
        }
        stretches.add(new EdgeStretch(span, back ? -length : length));
    }
}
