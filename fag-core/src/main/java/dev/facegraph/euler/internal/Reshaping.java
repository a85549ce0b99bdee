package dev.facegraph.euler.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.internal.Store;

/** The operators that touch geometry. Straight edges and flat faces follow their vertices; curved ones stay. */
public final class Reshaping {
    private final Store store;
    private final EdgeOperators edges;
    private Tolerance tolerance;

    public Reshaping(Store store, Tolerance tolerance) {
        this.store = store;
        this.tolerance = tolerance;
        edges = new EdgeOperators(store);
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    /** Takes on the coarser of this tolerance and another. */
    public void loosen(Tolerance other) {
        tolerance = new Tolerance(
                Math.max(tolerance.linear(), other.linear()), Math.max(tolerance.angular(), other.angular()));
    }

    /** MEV. */
    public int makeEdgeVertex(int from, int to, Vec3 point) {
        int edge = edges.makeEdgeVertex(from, to, point);
        follow(store.origin.get(2 * edge + 1), point);
        return edge;
    }

    /** KEV. */
    public void killEdgeVertex(int out) {
        follow(store.origin.get(out ^ 1), store.point(store.origin.get(out)));
        edges.killEdgeVertex(out);
    }

    public void moveVertex(int vertex, Vec3 point) {
        if (!point.isFinite()) throw new ModelingException("a vertex cannot be at " + point);
        store.points.set(vertex, point);
        follow(vertex, point);
    }

    /** Drops the stored lines and planes that would not hold the vertex at this point. */
    private void follow(int vertex, Vec3 point) {
        store.forEachLeaving(vertex, side -> {
            CurveSpan span = store.spans.get(side >> 1);
            if (span != null && isStraight(span) && !tolerance.same(span.point(side & 1), point)) {
                store.spans.set(side >> 1, null);
            }
            dropPlaneUnlessThrough(store.faceOf(side), point);
        });
    }

    private void dropPlaneUnlessThrough(int face, Vec3 point) {
        Store.Sheet sheet = store.sheets.get(face);
        if (sheet != null && sheet.surface() instanceof Plane plane && plane.distance(point) > tolerance.linear()) {
            store.sheets.set(face, null);
        }
    }

    /** MFSKH or MFKHG. */
    public int makeFaceKillHole(int loop) {
        int face = new FaceOperators(store).makeFaceKillHole(loop);
        store.forEachHalfEdge(loop, side -> dropPlaneUnlessThrough(face, store.point(store.origin.get(side))));
        return face;
    }

    /** SEMV. */
    public int splitEdge(int edge, Vec3 point) {
        CurveSpan span = store.spans.get(edge);
        int onward = edges.splitEdge(edge, point);
        if (span == null || isStraight(span)) {
            follow(store.origin.get(2 * onward), point);
            return onward;
        }
        double share = shareOf(span, point);
        if (!passes(span, point)) {
            String id = store.edges.id(edge);
            throw new ModelingException(point + " is not on curved edge " + id + " between its ends", id);
        }
        store.spans.set(edge, new CurveSpan(span.curve(), span.from(), span.parameter(share)));
        store.spans.set(onward, new CurveSpan(span.curve(), span.parameter(share), span.to()));
        return onward;
    }

    /** JEKV. Keeps the older of the two edges, and returns it. */
    public int joinEdges(int vertex) {
        String id = store.vertices.id(vertex);
        int one = store.vertexOut.get(vertex);
        int other = one < 0 ? one : store.turn(one);
        if (one >> 1 == other >> 1 || store.turn(other) != one) {
            throw new ModelingException("vertex " + id + " is not between exactly two edges", id);
        }
        int arriving = Math.min(one, other) ^ 1;
        int leaving = Math.max(one, other);
        CurveSpan first = spanAlong(arriving);
        CurveSpan second = spanAlong(leaving);
        if (!isStraight(first) || !isStraight(second)) {
            CurveSpan onward =
                    CurveSpan.between(first.curve(), first.point(1), second.point(1), first.to() > first.from());
            if (!passes(onward, second.point(0.5)) || !tolerance.same(onward.point(1), second.point(1))) {
                throw new ModelingException("the two edges at vertex " + id + " are not on one curve", id);
            }
            setSpan(arriving, new CurveSpan(first.curve(), first.from(), first.to() + onward.to() - onward.from()));
        }
        killEdgeVertex(leaving ^ 1);
        return arriving >> 1;
    }

    private static boolean isStraight(CurveSpan span) {
        return span.curve() instanceof Line;
    }

    private boolean passes(CurveSpan span, Vec3 point) {
        double share = shareOf(span, point);
        return share > 0 && share < 1 && tolerance.same(span.point(share), point);
    }

    private static double shareOf(CurveSpan span, Vec3 point) {
        double offset = span.curve().project(point) - span.parameter(0.5);
        if (span.curve().closed()) {
            offset = Math.IEEEremainder(offset, span.curve().domain().length());
        }
        return 0.5 + offset / (span.to() - span.from());
    }

    private CurveSpan spanAlong(int side) {
        return (side & 1) == 0 ? store.span(side >> 1) : store.span(side >> 1).reversed();
    }

    /** Sets an edge's geometry, given as running along one of its sides. */
    public void setSpan(int side, CurveSpan span) {
        store.spans.set(side >> 1, (side & 1) == 0 ? span : span.reversed());
    }
}
