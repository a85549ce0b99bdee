package dev.facegraph.recognition.base;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.TurnedProfile;
import dev.facegraph.recognition.part.Meridian;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Traces the outer and inner profile of a turned part. */
public final class ProfileTracer {
    private ProfileTracer() {}

    /** The profile of a turned base, from the end with the smaller diameter. */
    public static Optional<TurnedProfile> trace(Part part, Base base) {
        Spindle lathe = base.lathe();
        if (lathe == null) return Optional.empty();
        TurnedProfile forward = trace(part, base, lathe, lathe.direction());
        double moment = 0;
        for (TurnedProfile.Segment segment : forward.outer()) {
            moment += (segment.startDiameter() + segment.endDiameter())
                    * (segment.end() - segment.start())
                    * (segment.start() + segment.end() - forward.length());
        }
        return Optional.of(
                moment >= 0
                        ? forward
                        : trace(part, base, lathe, lathe.direction().negate()));
    }

    private static TurnedProfile trace(Part part, Base base, Spindle lathe, Vec3 direction) {
        Interval ends = base.stock().range(direction);
        Line axis = new Line(
                lathe.axis().origin().plus(ends.min() - lathe.axis().origin().dot(direction), direction), direction);
        List<Patch> outer =
                base.likely().stream().filter(patch -> !patch.isPlane()).toList();
        List<Patch> inner = lathe.patches().stream()
                .filter(patch ->
                        !base.likely().contains(patch) && lathe.facing(patch).u() < 0)
                .toList();
        return new TurnedProfile(
                axis,
                ends.length(),
                withoutGaps(part, axis, segments(part, axis, outer, 1), ends.length()),
                segments(part, axis, inner, -1));
    }

    /** Where patches overlap along the axis, as the walls of a face groove do, the one farthest to {@code side} stays. */
    private static List<TurnedProfile.Segment> segments(Part part, Line axis, List<Patch> patches, int side) {
        List<TurnedProfile.Segment> all = new ArrayList<>();
        for (Patch patch : patches) all.add(segment(part, axis, patch));
        all.sort(Comparator.comparingDouble(segment -> -side * (segment.startDiameter() + segment.endDiameter())));
        List<TurnedProfile.Segment> kept = new ArrayList<>();
        for (TurnedProfile.Segment segment : all) {
            double start = segment.start();
            double end = segment.end();
            for (int i = 0; i < kept.size(); i++) {
                TurnedProfile.Segment other = kept.get(i);
                if (other.start() <= start + part.margin() && other.end() > start) start = other.end();
                if (other.end() >= end - part.margin() && other.start() < end) end = other.start();
                if (end - start <= part.margin()
                        && part.tolerance().same(other.startDiameter(), segment.startDiameter())) {
                    List<Face> faces = Stream.concat(other.faces().stream(), segment.faces().stream())
                            .toList();
                    kept.set(
                            i,
                            new TurnedProfile.Segment(
                                    other.start(),
                                    other.end(),
                                    other.startDiameter(),
                                    other.endDiameter(),
                                    other.curved(),
                                    faces));
                    break;
                }
            }
            if (end - start > part.margin()) {
                kept.add(new TurnedProfile.Segment(
                        start, end, segment.startDiameter(), segment.endDiameter(), segment.curved(), segment.faces()));
            }
        }
        kept.sort(Comparator.comparingDouble(TurnedProfile.Segment::start));
        return kept;
    }

    private static TurnedProfile.Segment segment(Part part, Line axis, Patch patch) {
        Meridian meridian = Meridian.of(part, axis, patch);
        return new TurnedProfile.Segment(
                meridian.low(),
                meridian.high(),
                2 * meridian.lowRadius(),
                2 * meridian.highRadius(),
                !patch.isCylinder() && patch.kind() != Patch.Kind.CONE,
                patch.faces());
    }

    private static List<TurnedProfile.Segment> withoutGaps(
            Part part, Line axis, List<TurnedProfile.Segment> segments, double length) {
        List<TurnedProfile.Segment> whole = new ArrayList<>();
        double reached = 0;
        for (TurnedProfile.Segment segment : segments) {
            if (segment.start() > reached + part.margin()) {
                whole.add(milled(part, axis, new Interval(reached, segment.start())));
            }
            whole.add(segment);
            reached = segment.end();
        }
        if (length > reached + part.margin()) whole.add(milled(part, axis, new Interval(reached, length)));
        return whole;
    }

    /** A stretch that was milled all round, such as a hexagon, is given the diameter across its corners. */
    private static TurnedProfile.Segment milled(Part part, Line axis, Interval stretch) {

        double diameter = 2
                * part.patches().stream()
                        .filter(patch -> Ranges.overlap(Ranges.along(axis, patch.range(axis.direction())), stretch)
                                > part.margin())
                        .flatMap(patch -> patch.points().stream())
                        .mapToDouble(axis::distance)
                        .max()
                        .orElse(0);
        return new TurnedProfile.Segment(stretch.min(), stretch.max(), diameter, diameter, false, List.of());
    }
}
