package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.internal.Spans;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds new edges for a carrier that has lost a whole loop, to which no end leads. */
final class Rims {
    private static final int RIMS_TRIED = 3;

    /** A long loop is looked at in this many places. */
    private static final int MOST_SEEDS = 8;

    private final Gap gap;
    private final Intersections intersections;
    private final Map<Carrier, List<Meeting>> meetings = new HashMap<>();

    /** A closed edge that has its carrier on the left. */
    record Rim(Carrier other, CurveSpan span) {}

    /** A point at which the carrier meets another, near a place on its lost loop. */
    private record Meeting(Carrier other, Vec3 point, Vec3 heading, double distance) {}

    Rims(Gap gap, Intersections intersections) {
        this.gap = gap;
        this.intersections = intersections;
    }

    /** The nearest closed curves that could stand in for the lost loop, running as it did, but for those in use. */
    List<Rim> closedOn(Carrier carrier, List<Wire> wires) {
        List<CurveSpan> known =
                new ArrayList<>(wires.stream().map(wire -> wire.arc().span).toList());
        List<Rim> rims = new ArrayList<>();
        for (Meeting meeting : meetingsOf(carrier)) {
            if (rims.size() == RIMS_TRIED) break;
            if (known.stream().anyMatch(span -> Spans.distance(span, meeting.point) <= gap.slack)) continue;
            intersections
                    .through(carrier, meeting.other, meeting.point)
                    .filter(Curve::closed)
                    .ifPresent(curve -> {
                        CurveSpan span = new CurveSpan(
                                curve, curve.domain().min(), curve.domain().max());
                        boolean agrees =
                                curve.derivative(curve.project(meeting.point)).dot(meeting.heading) > 0;
                        known.add(span);
                        rims.add(new Rim(meeting.other, agrees ? span : span.reversed()));
                    });
        }
        return rims;
    }

    /** The ends of a vertex that the carrier's new loop is likely to have; none if it has no vertex near. */
    List<End> cornerOf(Carrier carrier, Moves moves) {
        for (Meeting meeting : meetingsOf(carrier).stream().limit(RIMS_TRIED).toList()) {
            Joint joint = new Joint(Joint.UNNAMED, meeting.point);
            List<End> ends =
                    moves.nearestCorner(new End(carrier, meeting.other, joint, null, List.of()), meeting.heading);
            if (!ends.isEmpty()) return ends;
        }
        return List.of();
    }

    private List<Meeting> meetingsOf(Carrier carrier) {
        return meetings.computeIfAbsent(carrier, this::findMeetings);
    }

    private List<Meeting> findMeetings(Carrier carrier) {
        List<Meeting> found = new ArrayList<>();
        for (Ring ring : carrier.rings) {
            List<Side> lost = gap.lostRim(ring);
            for (int i = 0; i < lost.size(); i += 1 + lost.size() / MOST_SEEDS) {
                Cancellation.check();
                CurveSpan span = lost.get(i).span();
                // A full circle keeps the angle of its vertex, at which the seam was.
                double share = lost.get(i).start() == lost.get(i).end() ? 0 : 0.5;
                Vec3 seed = span.point(share);
                for (Carrier other : gap.carriers) {
                    if (other == carrier) continue;
                    new Marching(carrier.sheet, other.sheet, gap)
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
