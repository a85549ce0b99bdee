package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an end can do. It joins an end that comes the other way along the same curve; or it runs into a third carrier
 * at a new vertex, where two new ends start. Every way of closing a gap is a series of these two moves.
 */
final class Moves {
    private static final int NEAREST_STOPS = 12;

    /** A curve that meets a surface at a smaller sine only grazes it. Another end finds such a vertex exactly. */
    private static final double GRAZING = 1e-3;

    private final Gap gap;
    private final Intersections intersections;
    private final Map<End, Optional<Track>> tracks = new HashMap<>();
    private final Map<End, List<Stop>> stops = new HashMap<>();
    private final Map<List<End>, List<Link>> joins = new HashMap<>();

    /** A move, with the ends that it opens. */
    record Move(Link link, List<End> opened, double cost) {}

    private record Stop(Link link, List<End> opened) {}

    Moves(Gap gap, Intersections intersections) {
        this.gap = gap;
        this.intersections = intersections;
    }

    /** The moves of the end that has the most promising one, best first; none if some end is stuck. */
    List<Move> next(List<End> open) {
        Map<List<Carrier>, List<End>> byCarriers = new HashMap<>();
        for (End end : open) {
            byCarriers
                    .computeIfAbsent(List.of(end.left, end.right), key -> new ArrayList<>())
                    .add(end);
        }
        List<Move> best = List.of();
        for (End end : open) {
            List<Move> moves = movesOf(end, byCarriers);
            if (moves.isEmpty()) return moves;
            if (best.isEmpty() || moves.get(0).cost < best.get(0).cost) best = moves;
        }
        return best;
    }

    private List<Move> movesOf(End end, Map<List<Carrier>, List<End>> open) {
        List<Move> moves = new ArrayList<>();
        double limit = Double.POSITIVE_INFINITY;
        for (Link join : joinsOf(end, open)) {
            moves.add(new Move(join, List.of(), join.leg().cost()));
            // An edge cannot pass over another on the same curve.
            if (join.from().kept != null && join.to().kept != null) {
                limit = Math.min(limit, join.leg().length());
            }
        }
        for (Stop stop : stops.computeIfAbsent(end, this::findStops)) {
            // A vertex that no other end is heading for is a guess, and comes after all the others.
            double onward = gap.reach.diagonal();
            for (End opened : stop.opened) {
                for (Link join : joinsOf(opened, open)) {
                    onward = Math.min(onward, join.leg().cost());
                }
            }
            moves.add(new Move(stop.link, stop.opened, stop.link.leg().cost() + onward + gap.slack));
        }
        double longest = limit + gap.slack;
        moves.removeIf(move -> move.link.leg().length() > longest);
        moves.sort(Comparator.comparingDouble(Move::cost));
        return moves;
    }

    private List<Link> joinsOf(End end, Map<List<Carrier>, List<End>> open) {
        List<Link> links = new ArrayList<>();
        for (End other : open.getOrDefault(List.of(end.right, end.left), List.of())) {
            links.addAll(joins.computeIfAbsent(
                    List.of(end, other),
                    pair -> firmness(end) > firmness(other) ? join(end, other) : join(other, end)));
        }
        return links;
    }

    /** A join follows the track of the end that knows most about its edge. */
    private static int firmness(End end) {
        return end.stretchable() != null ? 2 : end.kept != null ? 1 : 0;
    }

    private List<Link> join(End from, End to) {
        List<Link> links = new ArrayList<>();
        for (Leg leg : legs(from, to.joint.point)) {
            boolean headOn = to.kept == null
                    || leg.length() == 0
                    || (leg.length() > 0
                            && leg.span().tangent(1).dot(to.kept.span().tangent(1)) < 0);
            if (headOn) links.add(new Link(from, to, leg));
        }
        return links;
    }

    private List<Leg> legs(End end, Vec3 target) {
        Vec3 start = end.joint.point;
        if (start.distance(target) <= gap.slack) return List.of(new Leg(CurveSpan.segment(start, start), 0));
        if (!end.left.sheet.holds(target, 2 * gap.slack) || !end.right.sheet.holds(target, 2 * gap.slack)) {
            return List.of();
        }
        return track(end).map(track -> track.legsTo(target)).orElse(List.of());
    }

    private Optional<Track> track(End end) {
        return tracks.computeIfAbsent(end, unknown -> {
            Side own = end.stretchable();
            Optional<Curve> curve = own != null
                    ? Optional.of(own.arc().span.curve())
                    : intersections.through(end.left, end.right, end.joint.point);
            return curve.map(found -> new Track(found, end, gap));
        });
    }

    /** The three ends of the first vertex that an end comes to on a heading, if there is one. */
    List<End> nearestCorner(End end, Vec3 heading) {
        return findStops(end).stream()
                .filter(stop -> stop.link.leg().length() > 0
                        && stop.link.leg().span().tangent(0).dot(heading) > 0)
                .limit(1)
                .flatMap(stop -> Stream.concat(Stream.of(stop.link.to()), stop.opened.stream()))
                .toList();
    }

    private List<Stop> findStops(End end) {
        Cancellation.check();
        List<Stop> found = new ArrayList<>();
        for (Carrier third : gap.carriers) {
            if (third == end.left || third == end.right) continue;
            if (!end.met.contains(third) && third.sheet.holds(end.joint.point, gap.slack)) {
                addStops(end, third, end.joint.point, found);
            }
            for (Vec3 point : crossings(end, third)) addStops(end, third, point, found);
        }
        found.sort(Comparator.comparingDouble(stop -> stop.link.leg().cost()));
        return found.subList(0, Math.min(found.size(), NEAREST_STOPS));
    }

    private List<Vec3> crossings(End end, Carrier third) {
        List<Vec3> points = new ArrayList<>();
        track(end).map(Track::extent).ifPresent(extent -> {
            for (double share : Contacts.of(extent, third.sheet, gap.slack).shares()) {
                Vec3 point = extent.point(share);
                if (point.distance(end.joint.point) > gap.slack
                        && Math.abs(extent.tangent(share).dot(third.sheet.normal(point))) > GRAZING) {
                    points.add(point);
                }
            }
        });
        return points;
    }

    private void addStops(End end, Carrier third, Vec3 point, List<Stop> found) {
        for (Leg leg : legs(end, point)) {
            Joint joint = new Joint(Joint.UNNAMED, point);
            List<Carrier> met = new ArrayList<>(leg.length() == 0 ? end.met : List.of());
            met.addAll(List.of(end.left, end.right, third));
            found.add(new Stop(
                    new Link(end, new End(end.right, end.left, joint, null, met), leg),
                    List.of(new End(end.left, third, joint, null, met), new End(third, end.right, joint, null, met))));
        }
    }
}
