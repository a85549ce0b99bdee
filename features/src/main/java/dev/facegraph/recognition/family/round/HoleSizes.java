package dev.facegraph.recognition.family.round;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.features.Profile;
import dev.facegraph.features.ToolVolume;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Entries;
import dev.facegraph.recognition.part.ConvexPolygon;
import dev.facegraph.recognition.part.Meridian;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Slants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** Turns a stack the way a drill goes in, and measures it. */
final class HoleSizes {
    /** A cone of a smaller included angle than this, in degrees, is a taper and no countersink. */
    private static final double WIDEST_TAPER = 35;

    /** A wider cone inside a hole is left by the point of a larger drill, and is no seat for a screw. */
    private static final double WIDEST_SEAT = 110;

    /** The names of the sizes at one end. */
    private record EntrySizes(
            Dimension counterboreDiameter,
            Dimension counterboreDepth,
            Dimension countersinkDiameter,
            Dimension countersinkAngle) {
        static final EntrySizes NEAR = new EntrySizes(
                Dimension.COUNTERBORE_DIAMETER,
                Dimension.COUNTERBORE_DEPTH,
                Dimension.COUNTERSINK_DIAMETER,
                Dimension.COUNTERSINK_ANGLE);
        static final EntrySizes FAR = new EntrySizes(
                Dimension.FAR_COUNTERBORE_DIAMETER,
                Dimension.FAR_COUNTERBORE_DEPTH,
                Dimension.FAR_COUNTERSINK_DIAMETER,
                Dimension.FAR_COUNTERSINK_ANGLE);
    }

    private final Stack stack;
    private final boolean through;
    private final boolean lostFloor;
    private final Vec3 direction;
    private final double mouth;
    private final double length;
    /** In the order in which the drill meets them, with heights along its way. */
    private final List<Band> bands = new ArrayList<>();

    HoleSizes(Stack stack) {
        this.stack = stack;
        Stack.End low = stack.end(-1);
        Stack.End high = stack.end(1);
        boolean closed = low == Stack.End.CLOSED || high == Stack.End.CLOSED;
        // A drill that broke into another cut and left the far side whole was stopped there.
        lostFloor = !closed && (low == Stack.End.STOPPED) != (high == Stack.End.STOPPED);
        through = !closed && !lostFloor;
        int wider = closed || lostFloor ? 0 : widerEnd();
        boolean fromLow = wider != 0
                ? wider < 0
                : low != high
                        ? low.compareTo(high) > 0
                        : Entries.prefersLowEnd(stack.survey, stack.patches(), stack.spindle.direction());
        direction = stack.spindle.direction().times(fromLow ? 1 : -1);
        stack.bands.forEach(band -> bands.add(fromLow ? band : band.flipped()));
        if (!fromLow) Collections.reverse(bands);
        double firstTouch = fromLow ? stack.heights.min() : -stack.heights.max();
        mouth = centerOfOpening().orElse(firstTouch);
        length = firstTouch + stack.heights.length() - mouth;
    }

    /** Where the axis meets a slanting plane that the whole mouth lies in. The wall begins a little above that. */
    private OptionalDouble centerOfOpening() {
        Vec3 origin = stack.spindle.axis().origin();
        return bands.get(0).patches().stream()
                .flatMap(patch -> patch.rims().stream())
                .filter(rim -> !rim.inner()
                        && rim.borders().stream()
                                .allMatch(border -> border.other()
                                        .equals(rim.borders().get(0).other())))
                .map(rim -> rim.borders().get(0).other())
                .filter(host -> host.isPlane()
                        && host.axis().dot(direction) < -Slants.UPRIGHT
                        && !stack.part.isAcross(host, direction))
                .mapToDouble(host -> host.points().get(0).minus(origin).dot(host.axis()) / direction.dot(host.axis()))
                .findFirst();
    }

    /** Compares the two ends by their counterbores, then by their mouths: negative if the low end is the wider. */
    private int widerEnd() {
        List<Band> bores = stack.bands.stream().filter(Band::isCylinder).toList();
        double margin = stack.part.margin();
        double difference = bores.isEmpty()
                ? 0
                : bores.get(bores.size() - 1).meridian().widest()
                        - bores.get(0).meridian().widest();
        if (Math.abs(difference) <= margin) {
            difference = stack.bands.get(stack.bands.size() - 1).meridian().highRadius()
                    - stack.bands.get(0).meridian().lowRadius();
        }
        if (Math.abs(difference) <= margin && bores.size() > 2) {
            difference = bores.get(bores.size() - 1).meridian().length()
                    - bores.get(0).meridian().length();
        }
        return Math.abs(difference) <= margin ? 0 : (int) Math.signum(difference);
    }

    Feature feature() {
        Vec3 position = stack.spindle.axis().origin().plus(mouth, direction);
        Band bore = bands.stream()
                .filter(Band::isCylinder)
                .min(Comparator.comparingDouble(band -> band.meridian().widest()))
                .orElseGet(() -> Collections.max(
                        bands,
                        Comparator.comparingDouble(band -> band.meridian().length())));
        double diameter =
                2 * (through ? bore.meridian().narrowest() : bore.meridian().widest());
        Band last = bands.get(bands.size() - 1);
        boolean tipped = !through
                && last.isCone()
                && !isTaper(last)
                && last.meridian().highRadius() < last.meridian().lowRadius();
        boolean rounded = !through
                && !last.isCylinder()
                && !last.isCone()
                && last.meridian().highRadius() <= stack.part.margin();
        Details.Builder details = Details.builder(Part.facesOf(stack.patches()), position, direction)
                .profile(Profile.CIRCULAR)
                .through(through)
                .dimension(Dimension.DIAMETER, diameter)
                .dimension(
                        Dimension.DEPTH,
                        (tipped || rounded) && bands.size() > 1
                                ? last.meridian().low() - mouth
                                : length);
        if (tipped) details.dimension(Dimension.TIP_ANGLE, includedAngle(last));
        int main = bands.indexOf(bore);
        boolean countersinkAlone = through && main == 0 && bore.isCone();
        measureEntry(details, bands.subList(0, countersinkAlone ? 1 : main), mouth, EntrySizes.NEAR);
        if (through) {
            List<Band> exit = new ArrayList<>(bands.subList(main + 1, bands.size()));
            Collections.reverse(exit);
            exit.replaceAll(Band::flipped);
            exit.removeIf(band -> band.meridian().widest() <= diameter / 2 + stack.part.margin());
            measureEntry(details, exit, -mouth - length, EntrySizes.FAR);
        }
        measureShapes(details);
        List<Hole.Segment> segments = bands.stream().map(this::segment).toList();
        boolean plain = bands.stream().allMatch(band -> band.meridian().widest() <= diameter / 2 + stack.part.margin());
        details.toolVolume(revolution(position, segments))
                .accessDirections(
                        through && (plain || bands.indexOf(bore) < bands.size() - 1)
                                ? List.of(direction, direction.negate())
                                : List.of(direction));
        explain(details, bore);
        return new Hole(details.build(), segments);
    }

    /** Measures the counterbore and the countersink among the bands that lead from one mouth to the bore. */
    private void measureEntry(Details.Builder details, List<Band> entry, double mouthHeight, EntrySizes names) {
        entry.stream().filter(Band::isCylinder).findFirst().ifPresent(band -> {
            int next = entry.indexOf(band) + 1;
            boolean blended = next < entry.size()
                    && stack.survey
                            .breaks()
                            .of(entry.get(next).first())
                            .filter(edge -> !edge.convex())
                            .isPresent();
            details.dimension(names.counterboreDiameter, 2 * band.meridian().widest())
                    .dimension(
                            names.counterboreDepth,
                            (blended ? entry.get(next) : band).meridian().high() - mouthHeight);
        });
        // Of a chamfer at the mouth and a seat for a screw's head below it, the seat is the countersink.
        entry.stream()
                .filter(band -> band.isCone()
                        && !isTaper(band)
                        && band.meridian().lowRadius() > band.meridian().highRadius())
                .filter(band -> band.equals(entry.get(0))
                        || (!stack.survey.breaks().has(band.first()) && includedAngle(band) <= WIDEST_SEAT))
                .max(Comparator.comparingDouble(
                        band -> band.meridian().lowRadius() - band.meridian().highRadius()))
                .ifPresent(band -> details.dimension(
                                names.countersinkDiameter, 2 * band.meridian().lowRadius())
                        .dimension(names.countersinkAngle, includedAngle(band)));
    }

    private static boolean isTaper(Band band) {
        return band.isCone() && includedAngle(band) < WIDEST_TAPER;
    }

    private void measureShapes(Details.Builder details) {
        bands.stream()
                .filter(HoleSizes::isTaper)
                .max(Comparator.comparingDouble(band -> band.meridian().length()))
                .ifPresent(taper -> details.dimension(
                                Dimension.TAPER_DIAMETER, 2 * taper.meridian().widest())
                        .dimension(
                                Dimension.TAPER_END_DIAMETER,
                                2 * taper.meridian().narrowest())
                        .dimension(Dimension.TAPER_LENGTH, taper.meridian().length())
                        .dimension(Dimension.TAPER_ANGLE, includedAngle(taper)));
        bands.stream()
                .map(Band::first)
                .filter(patch -> patch.kind() == Patch.Kind.SPHERE)
                .findFirst()
                .ifPresent(seat -> details.dimension(Dimension.SEAT_RADIUS, seat.radius()));
        stack.thread.ifPresent(thread -> details.dimension(
                        Dimension.THREAD_DIAMETER, 2 * thread.radii().max())
                .dimension(Dimension.THREAD_LENGTH, Math.min(thread.heights().length(), length))
                .dimension(Dimension.PITCH, thread.pitch()));
    }

    private static double includedAngle(Band cone) {
        return Math.toDegrees(2 * ((Cone) cone.first().surface()).halfAngle());
    }

    private Hole.Segment segment(Band band) {
        Meridian meridian = band.meridian();

        return new Hole.Segment(
                band.shape(),
                meridian.low() - mouth,
                meridian.high() - mouth,
                2 * meridian.lowRadius(),
                2 * meridian.highRadius());
    }

    private ToolVolume revolution(Vec3 position, List<Hole.Segment> segments) {
        double start = Math.min(0, segments.get(0).startDepth());
        List<Uv> meridian =
                new ArrayList<>(List.of(new Uv(0, start), new Uv(segments.get(0).startDiameter() / 2, start)));
        for (Hole.Segment segment : segments) {
            addCorner(meridian, segment.startDiameter() / 2, segment.startDepth());
            addCorner(meridian, segment.endDiameter() / 2, segment.endDepth());
        }
        addCorner(meridian, meridian.get(meridian.size() - 1).u(), length);
        addCorner(meridian, 0, length);
        return new ToolVolume.Revolution(new Line(position, direction), meridian);
    }

    private void addCorner(List<Uv> meridian, double radius, double depth) {
        Uv last = meridian.get(meridian.size() - 1);
        Uv corner = new Uv(radius, Math.max(depth, last.v()));
        if (ConvexPolygon.distance(last, corner) > stack.part.margin()) meridian.add(corner);
    }

    private void explain(Details.Builder details, Band bore) {
        details.because(
                bore.isWhole()
                        ? "Its wall faces one axis all the way around."
                        : "Its wall reaches " + Math.round(Math.toDegrees(bore.sweep()))
                                + "° round one axis, and the rest of the circle holds no material.");
        if (bands.size() > 1) details.because("Its " + bands.size() + " segments follow one another on that axis.");
        if (stack.thread.isPresent()) {
            details.because("The flanks of a modeled thread line its wall.");
        } else if (!stack.lining.isEmpty()) {
            details.because("A chamfer follows its mouth over a curved face.");
        } else if (bore.patches().size() > 1) {
            details.because(
                    "Other features have cut its bore into " + bore.patches().size() + " pieces.");
        }
        details.because(
                through
                        ? "It is open at both ends."
                        : lostFloor
                                ? "It ends in another hollow, and the material beyond is whole."
                                : "It has a bottom of its own.");
    }
}
