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
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Turns a stack the way a drill goes in, and measures it. */
final class HoleSizes {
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
        // In a block, a drill that came out in a hollow and left the far side whole was stopped there.
        lostFloor = !closed && low != high && stack.survey.base().isBlock();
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
        mouth = fromLow ? stack.heights.min() : -stack.heights.max();
        length = stack.heights.length();
    }

    /** Compares the two ends by their counterbores, then by their mouths: negative if the low end is the wider. */
    private int widerEnd() {
        List<Band> bores = stack.bands.stream().filter(Band::isCylinder).toList();
        double margin = stack.survey.part().margin();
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
                .orElse(bands.get(0));
        double diameter =
                2 * (through ? bore.meridian().narrowest() : bore.meridian().widest());
        Band last = bands.get(bands.size() - 1);
        boolean tipped = !through
                && last.isCone()
                && last.meridian().highRadius() < last.meridian().lowRadius();
        boolean rounded = !through
                && !last.isCylinder()
                && !last.isCone()
                && last.meridian().highRadius() <= stack.survey.part().margin();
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
        measureEntry(details, bore);
        List<Hole.Segment> segments = bands.stream().map(this::segment).toList();
        boolean plain = bands.stream()
                .allMatch(band -> band.meridian().widest()
                        <= diameter / 2 + stack.survey.part().margin());
        details.toolVolume(revolution(position, segments))
                .accessDirections(
                        through && (plain || bands.indexOf(bore) < bands.size() - 1)
                                ? List.of(direction, direction.negate())
                                : List.of(direction));
        explain(details, bore);
        return new Hole(details.build(), segments);
    }

    private void measureEntry(Details.Builder details, Band bore) {
        List<Band> before = bands.subList(0, bands.indexOf(bore));
        before.stream().filter(Band::isCylinder).findFirst().ifPresent(band -> {
            int next = bands.indexOf(band) + 1;
            boolean blended = bands.get(next).first().kind() == Patch.Kind.TORUS
                    && bands.get(next).first().hollow();
            details.dimension(
                            Dimension.COUNTERBORE_DIAMETER, 2 * band.meridian().widest())
                    .dimension(
                            Dimension.COUNTERBORE_DEPTH,
                            (blended ? bands.get(next) : band).meridian().high() - mouth);
        });
        Band first = bands.get(0);
        if (first.isCone()
                && first.meridian().lowRadius() > first.meridian().highRadius()
                && (through || bands.size() > 1)) {
            details.dimension(
                            Dimension.COUNTERSINK_DIAMETER, 2 * first.meridian().lowRadius())
                    .dimension(Dimension.COUNTERSINK_ANGLE, includedAngle(first));
        }
    }

    private static double includedAngle(Band cone) {
        return Math.toDegrees(2 * ((Cone) cone.first().surface()).halfAngle());
    }

    private Hole.Segment segment(Band band) {
        Meridian meridian = band.meridian();
        Hole.Shape shape = band.isCylinder() ? Hole.Shape.CYLINDER : band.isCone() ? Hole.Shape.CONE : Hole.Shape.ROUND;
        return new Hole.Segment(
                shape,
                meridian.low() - mouth,
                meridian.high() - mouth,
                2 * meridian.lowRadius(),
                2 * meridian.highRadius());
    }

    private ToolVolume revolution(Vec3 position, List<Hole.Segment> segments) {
        List<Uv> meridian =
                new ArrayList<>(List.of(new Uv(0, 0), new Uv(segments.get(0).startDiameter() / 2, 0)));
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
        if (ConvexPolygon.distance(last, corner) > stack.survey.part().margin()) meridian.add(corner);
    }

    private void explain(Details.Builder details, Band bore) {
        details.because(
                bore.isWhole()
                        ? "Its wall faces one axis all the way round."
                        : "Its wall reaches " + Math.round(Math.toDegrees(bore.sweep()))
                                + "° round one axis, and the rest of the circle holds no material.");
        if (bands.size() > 1) details.because("Its " + bands.size() + " segments follow one another on that axis.");
        if (!stack.lining.isEmpty()) {
            details.because("Free-form faces wind round its wall: a modeled thread, or a chamfer on a curved face.");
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
