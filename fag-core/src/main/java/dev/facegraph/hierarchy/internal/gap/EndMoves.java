package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinVertex;
import dev.facegraph.hierarchy.internal.skin.SurfaceContacts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an end can do. It joins an end that comes the other way along the same curve; or it runs into a third neighbor
 * at a new vertex, where two new ends start. Every way of closing a gap is a series of these two moves.
 */
public final class EndMoves {
    private static final int NEAREST_STOPS = 12;

    /** A curve that meets a surface at a smaller sine only grazes it. Another end finds such a vertex exactly. */
    private static final double GRAZING = 1e-3;

    private final Gap gap;
    private final NeighborIntersections intersections;
    private final Map<LooseEnd, Optional<GuideCurve>> guides = new HashMap<>();
    private final Map<LooseEnd, List<Stop>> stops = new HashMap<>();
    private final Map<List<LooseEnd>, List<EdgePiece>> joins = new HashMap<>();

    /** A move, with the ends that it opens. */
    record Move(EdgePiece piece, List<LooseEnd> opened, double cost) {}

    private record Stop(EdgePiece piece, List<LooseEnd> opened) {}

    public EndMoves(Gap gap, NeighborIntersections intersections) {
        this.gap = gap;
        this.intersections = intersections;
    }

    /** The moves of the end that has the most promising one, best first; none if some end is stuck. */
    List<Move> next(List<LooseEnd> open) {
        Map<List<GapNeighbor>, List<LooseEnd>> byNeighbors = new HashMap<>();
        for (LooseEnd end : open) {
            byNeighbors
                    .computeIfAbsent(List.of(end.left, end.right), key -> new ArrayList<>())
                    .add(end);
        }
        List<Move> best = List.of();
        for (LooseEnd end : open) {
            List<Move> moves = movesOf(end, byNeighbors);
            if (moves.isEmpty()) return moves;
            if (best.isEmpty() || moves.get(0).cost < best.get(0).cost) best = moves;
        }
        return best;
    }

    private List<Move> movesOf(LooseEnd end, Map<List<GapNeighbor>, List<LooseEnd>> open) {
        List<Move> moves = new ArrayList<>();
        double limit = Double.POSITIVE_INFINITY;
        for (EdgePiece join : joinsOf(end, open)) {
            moves.add(new Move(join, List.of(), join.stretch().cost()));
            // An edge cannot pass over another on the same curve.
            if (join.from().kept != null && join.to().kept != null) {
                limit = Math.min(limit, join.stretch().length());
            }
        }
        for (Stop stop : stops.computeIfAbsent(end, this::findStops)) {
            // A vertex that no other end is heading for is a guess, and comes after all the others.
            double onward = gap.reach.diagonal();
            for (LooseEnd opened : stop.opened) {
                for (EdgePiece join : joinsOf(opened, open)) {
                    onward = Math.min(onward, join.stretch().cost());
                }
            }
            moves.add(new Move(stop.piece, stop.opened, stop.piece.stretch().cost() + onward + gap.slack));
        }
        double longest = limit + gap.slack;
        moves.removeIf(move -> move.piece.stretch().length() > longest);
        moves.sort(Comparator.comparingDouble(Move::cost));
        return moves;
    }

    private List<EdgePiece> joinsOf(LooseEnd end, Map<List<GapNeighbor>, List<LooseEnd>> open) {
        List<EdgePiece> pieces = new ArrayList<>();
        for (LooseEnd other : open.getOrDefault(List.of(end.right, end.left), List.of())) {
            pieces.addAll(joins.computeIfAbsent(
                    List.of(end, other),
                    pair -> firmness(end) > firmness(other) ? join(end, other) : join(other, end)));
        }
        return pieces;
    }

    /** A join follows the guide of the end that knows most about its edge. */
    private static int firmness(LooseEnd end) {
        return end.stretchable() != null ? 2 : end.kept != null ? 1 : 0;
    }

    private List<EdgePiece> join(LooseEnd from, LooseEnd to) {
        List<EdgePiece> pieces = new ArrayList<>();
        for (EdgeStretch stretch : stretches(from, to.vertex.point)) {
            boolean headOn = to.kept == null
                    || stretch.length() == 0
                    || (stretch.length() > 0
                            && stretch.span().tangent(1).dot(to.kept.span().tangent(1)) < 0);
            if (headOn) pieces.add(new EdgePiece(from, to, stretch));
        }
        return pieces;
    }

    private List<EdgeStretch> stretches(LooseEnd end, Vec3 target) {
        Vec3 start = end.vertex.point;
        if (start.distance(target) <= gap.slack) return List.of(new EdgeStretch(CurveSpan.segment(start, start), 0));
        if (!end.left.surface.holds(target, 2 * gap.slack) || !end.right.surface.holds(target, 2 * gap.slack)) {
            return List.of();
        }
        return guide(end).map(guide -> guide.stretchesTo(target)).orElse(List.of());
    }

    private Optional<GuideCurve> guide(LooseEnd end) {
        return guides.computeIfAbsent(end, unknown -> {
            SkinHalfEdge own = end.stretchable();
            Optional<Curve> curve = own != null
                    ? Optional.of(own.edge().span.curve())
                    : intersections.through(end.left, end.right, end.vertex.point);
            return curve.map(found -> new GuideCurve(found, end, gap));
        });
    }

    /** The three ends of the first vertex that an end comes to on a heading, if there is one. */
    List<LooseEnd> nearestCorner(LooseEnd end, Vec3 heading) {
        return findStops(end).stream()
                .filter(stop -> stop.piece.stretch().length() > 0
                        && stop.piece.stretch().span().tangent(0).dot(heading) > 0)
                .limit(1)
                .flatMap(stop -> Stream.concat(Stream.of(stop.piece.to()), stop.opened.stream()))
                .toList();
    }

    private List<Stop> findStops(LooseEnd end) {
        Cancellation.check();
        List<Stop> found = new ArrayList<>();
        for (GapNeighbor third : gap.neighbors) {
            if (third == end.left || third == end.right) continue;
            if (!end.met.contains(third) && third.surface.holds(end.vertex.point, gap.slack)) {
                addStops(end, third, end.vertex.point, found);
            }
            for (Vec3 point : crossings(end, third)) addStops(end, third, point, found);
        }
        found.sort(Comparator.comparingDouble(stop -> stop.piece.stretch().cost()));
        return found.subList(0, Math.min(found.size(), NEAREST_STOPS));
    }

    private List<Vec3> crossings(LooseEnd end, GapNeighbor third) {
        List<Vec3> points = new ArrayList<>();
        guide(end).map(GuideCurve::extent).ifPresent(extent -> {
            for (double share : SurfaceContacts.of(extent, third.surface, gap.slack).shares()) {
                Vec3 point = extent.point(share);
                if (point.distance(end.vertex.point) > gap.slack
                        && Math.abs(extent.tangent(share).dot(third.surface.normal(point))) > GRAZING) {
                    points.add(point);
                }
            }
        });
        return points;
    }

    private void addStops(LooseEnd end, GapNeighbor third, Vec3 point, List<Stop> found) {
        for (EdgeStretch stretch : stretches(end, point)) {
            SkinVertex vertex = new SkinVertex(SkinVertex.UNNAMED, point);
            List<GapNeighbor> met = new ArrayList<>(stretch.length() == 0 ? end.met : List.of());
            met.addAll(List.of(end.left, end.right, third));
            found.add(new Stop(
                    new EdgePiece(end, new LooseEnd(end.right, end.left, vertex, null, met), stretch),
                    List.of(new LooseEnd(end.left, third, vertex, null, met), new LooseEnd(third, end.right, vertex, null, met))));
        }
    }
}
