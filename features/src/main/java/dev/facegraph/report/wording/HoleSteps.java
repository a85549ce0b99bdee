package dev.facegraph.report.wording;

import dev.facegraph.features.Dimension;
import dev.facegraph.features.Hole;
import dev.facegraph.report.LengthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Words the stretches of a hole's stack that none of its named sizes accounts for, so that no step goes unsaid. */
final class HoleSteps {
    /** The included angle below which a cone is a taper or a draft, and no countersink. */
    private static final double SLIMMEST_COUNTERSINK = 30;

    private final Hole hole;
    private final LengthUnit unit;
    private final List<Hole.Segment> left;

    HoleSteps(Hole hole, LengthUnit unit) {
        this.hole = hole;
        this.unit = unit;
        this.left = new ArrayList<>(hole.segments());
    }

    List<String> unnamed() {
        left.removeIf(segment -> segment.shape() == Hole.Shape.CYLINDER && is(segment, Dimension.DIAMETER));
        dropFirst(Hole.Shape.CYLINDER, Dimension.COUNTERBORE_DIAMETER);
        dropLast(Hole.Shape.CYLINDER, Dimension.FAR_COUNTERBORE_DIAMETER);
        dropFirst(Hole.Shape.CONE, Dimension.COUNTERSINK_DIAMETER);
        dropLast(Hole.Shape.CONE, Dimension.FAR_COUNTERSINK_DIAMETER);
        dropFirst(Hole.Shape.CONE, Dimension.TAPER_DIAMETER);
        left.removeIf(segment -> is(segment, Dimension.THREAD_DIAMETER));
        if (hole.dimension(Dimension.TIP_ANGLE).isPresent()) {
            left.removeIf(segment -> segment.shape() == Hole.Shape.CONE && isLast(segment));
        }
        if (hole.dimension(Dimension.SEAT_RADIUS).isPresent()) {
            left.removeIf(segment -> segment.shape() == Hole.Shape.ROUND);
        }
        return left.stream().map(this::phrase).toList();
    }

    private void dropFirst(Hole.Shape shape, Dimension diameter) {
        matching(shape, diameter).findFirst().ifPresent(left::remove);
    }

    private void dropLast(Hole.Shape shape, Dimension diameter) {
        matching(shape, diameter).reduce((earlier, later) -> later).ifPresent(left::remove);
    }

    private Stream<Hole.Segment> matching(Hole.Shape shape, Dimension diameter) {
        return left.stream().filter(segment -> segment.shape() == shape && is(segment, diameter));
    }

    /** Sizes are equal here if they read the same. */
    private boolean is(Hole.Segment segment, Dimension diameter) {
        OptionalDouble size = hole.dimension(diameter);
        return size.isPresent() && unit.format(size.getAsDouble()).equals(widest(segment));
    }

    private String widest(Hole.Segment segment) {
        return unit.format(Math.max(segment.startDiameter(), segment.endDiameter()));
    }

    private boolean isLast(Hole.Segment segment) {
        return segment.equals(hole.segments().get(hole.segments().size() - 1));
    }

    private String phrase(Hole.Segment segment) {
        double length = segment.endDepth() - segment.startDepth();
        double flare = segment.endDiameter() - segment.startDiameter();
        double included = 2 * Math.toDegrees(Math.atan2(Math.abs(flare) / 2, length));
        String cone = "Ø" + widest(segment) + " × " + SizeWords.degrees(included);
        String start = unit.format(segment.startDepth());
        String stretch = " from " + start + " to " + unit.format(segment.endDepth()) + " deep";
        boolean atFarSide = hole.through() && isLast(segment);
        return switch (segment.shape()) {
            case CYLINDER ->
                atFarSide
                        ? "far side counterbore Ø" + widest(segment) + " × " + unit.format(length) + " deep"
                        : "Ø" + widest(segment) + stretch;
            case CONE -> {
                if (included < SLIMMEST_COUNTERSINK) yield "taper " + cone + stretch;
                if (atFarSide && flare > 0) yield "far side countersink " + cone;
                yield start.equals("0") ? "countersink " + cone : "cone " + cone + " at " + start + " deep";
            }
            case ROUND -> "rounded" + stretch;
        };
    }
}
