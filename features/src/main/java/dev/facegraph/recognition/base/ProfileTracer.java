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
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Traces the outer and inner profile of a turned part, stretch by stretch, so that none overlaps or is missing. */
public final class ProfileTracer {
    private final Part part;
    private final Line axis;
    private final double length;
    private final List<Arc> outward = new ArrayList<>();
    private final List<Arc> inward = new ArrayList<>();

    private record Arc(Patch patch, Meridian meridian) {
        double radiusAt(double height) {
            return meridian.lowRadius()
                    + (meridian.highRadius() - meridian.lowRadius()) * (height - meridian.low()) / meridian.length();
        }

        boolean spans(double height) {
            return meridian.low() < height && height < meridian.high();
        }
    }

    private ProfileTracer(Part part, Envelope base, Spindle lathe, Vec3 direction) {
        this.part = part;
        Interval ends = base.bounds().range(direction);
        this.axis = new Line(
                lathe.axis().origin().plus(ends.min() - lathe.axis().origin().dot(direction), direction), direction);
        this.length = ends.length();
        for (Patch patch : part.patches()) {
            boolean dome = !patch.isPlane() && !patch.hasAxis() && base.standing(patch) == Envelope.Standing.SKIN;
            if (!dome && !(patch.hasAxis() && lathe.turns(patch, part))) continue;
            Meridian meridian = Meridian.of(part, axis, patch);
            if (meridian.length() > part.margin()) {
                (lathe.facing(patch).u() > 0 ? outward : inward).add(new Arc(patch, meridian));
            }
        }
    }

    /** The profile of a turned base, from the end with the smaller diameter. */
    public static Optional<TurnedProfile> trace(Part part, Envelope base) {
        return base.lathe().map(lathe -> {
            TurnedProfile forward = new ProfileTracer(part, base, lathe, lathe.direction()).profile();
            double moment = 0;
            for (TurnedProfile.Segment segment : forward.outer()) {
                moment += (segment.startDiameter() + segment.endDiameter())
                        * (segment.end() - segment.start())
                        * (segment.start() + segment.end() - forward.length());
            }
            return moment >= 0
                    ? forward
                    : new ProfileTracer(part, base, lathe, lathe.direction().negate()).profile();
        });
    }

    private TurnedProfile profile() {
        return new TurnedProfile(axis, length, withoutGaps(segments(this::outermost)), segments(this::innermost));
    }

    private Optional<Arc> outermost(double height) {
        return outward.stream()
                .filter(arc -> arc.spans(height))
                .max(Comparator.comparingDouble(arc -> arc.radiusAt(height)));
    }

    /** The outer wall of a face groove faces the axis too, but has a core inside it. */
    private Optional<Arc> innermost(double height) {
        return inward.stream()
                .filter(arc -> arc.spans(height))
                .min(Comparator.comparingDouble(arc -> arc.radiusAt(height)))
                .filter(bore -> outward.stream()
                        .noneMatch(core -> core.spans(height) && core.radiusAt(height) < bore.radiusAt(height)));
    }

    /** Asks which arc holds between each two heights at which any begins or ends, and joins the like answers. */
    private List<TurnedProfile.Segment> segments(DoubleFunction<Optional<Arc>> holder) {
        double[] cuts = Stream.concat(outward.stream(), inward.stream())
                .flatMapToDouble(arc -> DoubleStream.of(arc.meridian.low(), arc.meridian.high()))
                .map(new Interval(0, length)::clamp)
                .sorted()
                .toArray();
        List<TurnedProfile.Segment> segments = new ArrayList<>();
        Arc last = null;
        double start = 0;
        for (double end : cuts) {
            if (end - start <= part.margin()) continue;
            Arc arc = holder.apply((start + end) / 2).orElse(null);
            if (arc != null) {
                boolean goesOn =
                        last != null && (last.patch.equals(arc.patch) || part.sameSurface(last.patch, arc.patch));
                TurnedProfile.Segment before = goesOn ? segments.remove(segments.size() - 1) : null;
                segments.add(new TurnedProfile.Segment(
                        before == null ? start : before.start(),
                        end,
                        before == null ? 2 * arc.radiusAt(start) : before.startDiameter(),
                        2 * arc.radiusAt(end),
                        !arc.patch.isCylinder() && arc.patch.kind() != Patch.Kind.CONE,
                        facesLike(arc, new Interval(before == null ? start : before.start(), end))));
            }
            last = arc;
            start = end;
        }
        return segments;
    }

    private List<Face> facesLike(Arc arc, Interval stretch) {
        return Part.facesOf(Stream.concat(outward.stream(), inward.stream())
                .filter(other -> Ranges.overlap(other.meridian.heights(), stretch) > 0
                        && (other.patch.equals(arc.patch) || part.sameSurface(arc.patch, other.patch)))
                .map(Arc::patch)
                .toList());
    }

    private List<TurnedProfile.Segment> withoutGaps(List<TurnedProfile.Segment> segments) {
        List<TurnedProfile.Segment> whole = new ArrayList<>();
        double reached = 0;
        for (TurnedProfile.Segment segment : segments) {
            if (segment.start() > reached + part.margin()) whole.add(milled(new Interval(reached, segment.start())));
            whole.add(segment);
            reached = segment.end();
        }
        if (length > reached + part.margin()) whole.add(milled(new Interval(reached, length)));
        return whole;
    }

    /** A stretch that was milled all around, such as a hexagon, is given the diameter across its corners. */
    private TurnedProfile.Segment milled(Interval stretch) {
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
