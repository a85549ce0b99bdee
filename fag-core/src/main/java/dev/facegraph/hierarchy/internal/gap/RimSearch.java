package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.hierarchy.internal.repair.NewEdge;
import dev.facegraph.hierarchy.internal.skin.SkinEdge;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
import dev.facegraph.hierarchy.internal.skin.SkinVertex;
import dev.facegraph.measure.internal.Spans;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds new edges for a neighbor that has lost a whole loop, to which no end leads. */
public final class RimSearch {
    private static final int RIMS_TRIED = 3;

    /** A long loop is looked at in this many places. */
    private static final int MOST_SEEDS = 8;

    private final Gap gap;
    private final NeighborIntersections intersections;
    private final Map<GapNeighbor, List<Meeting>> meetings = new HashMap<>();
    private final Map<GapNeighbor, List<Candidate>> candidates = new HashMap<>();

    /** A closed edge that has its neighbor on the left. */
    public record Rim(GapNeighbor other, CurveSpan span) {}

    /** A point at which the neighbor meets another, near a place on its lost loop. */
    private record Meeting(GapNeighbor other, Vec3 point, Vec3 heading, double distance) {}

    private record Candidate(Rim rim, Vec3 point) {}

    public RimSearch(Gap gap, NeighborIntersections intersections) {
        this.gap = gap;
        this.intersections = intersections;
    }

    /** The nearest closed curves that could stand in for the lost loop, running as it did, but for those in use. */
    public List<Rim> closedOn(GapNeighbor neighbor, List<NewEdge> newEdges) {
        return candidates.computeIfAbsent(neighbor, this::closedCurves).stream()
                .filter(found -> newEdges.stream().noneMatch(used -> passes(used.edge(), found.point)))
                .map(Candidate::rim)
                .limit(RIMS_TRIED)
                .toList();
    }

    private boolean passes(SkinEdge edge, Vec3 point) {
        return edge.box.grown(gap.slack).contains(point) && Spans.distance(edge.span, point) <= gap.slack;
    }

    /** Nearest first. A neighbor needs no more rims than it has loops that lost one, so only a few more are traced. */
    private List<Candidate> closedCurves(GapNeighbor neighbor) {
        List<Candidate> found = new ArrayList<>();
        Set<Curve> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Meeting meeting : meetingsOf(neighbor)) {
            if (found.size() >= RIMS_TRIED * neighbor.loops.size() + 1) break;
            Cancellation.check();
            intersections
                    .through(neighbor, meeting.other, meeting.point)
                    .filter(curve -> curve.closed() && seen.add(curve))
                    .ifPresent(curve -> {
                        CurveSpan span = new CurveSpan(
                                curve, curve.domain().min(), curve.domain().max());
                        boolean agrees =
                                curve.derivative(curve.project(meeting.point)).dot(meeting.heading) > 0;
                        found.add(
                                new Candidate(new Rim(meeting.other, agrees ? span : span.reversed()), meeting.point));
                    });
        }
        return found;
    }

    /** The ends of a vertex that the neighbor's new loop is likely to have; none if it has no vertex near. */
    public List<LooseEnd> cornerOf(GapNeighbor neighbor, EndMoves moves) {
        for (Meeting meeting : meetingsOf(neighbor).stream().limit(RIMS_TRIED).toList()) {
            SkinVertex vertex = new SkinVertex(SkinVertex.UNNAMED, meeting.point);
            List<LooseEnd> ends = moves.nearestCorner(
                    new LooseEnd(neighbor, meeting.other, vertex, null, List.of()), meeting.heading);
            if (!ends.isEmpty()) return ends;
        }
        return List.of();
    }

    private List<Meeting> meetingsOf(GapNeighbor neighbor) {
        return meetings.computeIfAbsent(neighbor, this::findMeetings);
    }

    private List<Meeting> findMeetings(GapNeighbor neighbor) {
        List<Meeting> found = new ArrayList<>();
        for (SkinLoop loop : neighbor.loops) {
            List<SkinHalfEdge> lost = gap.lostRim(loop);
            for (int i = 0; i < lost.size(); i += 1 + lost.size() / MOST_SEEDS) {
                Cancellation.check();
                CurveSpan span = lost.get(i).span();
                // A full circle keeps the angle of its vertex, at which the seam was.
                double share = lost.get(i).start() == lost.get(i).end() ? 0 : 0.5;
                Vec3 seed = span.point(share);
                for (GapNeighbor other : gap.neighbors) {
                    if (other == neighbor) continue;
                    new CurveMarching(neighbor.surface, other.surface, gap)
                            .pointNear(seed)
                            .filter(gap.reach::contains)
                            .ifPresent(point ->
                                    found.add(new Meeting(other, point, span.tangent(share), point.distance(seed))));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Meeting::distance));
        return found;
    }
}
