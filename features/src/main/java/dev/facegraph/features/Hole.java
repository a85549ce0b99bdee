package dev.facegraph.features;

import java.util.List;
import java.util.Locale;

/**
 * A round hole with everything on its axis: counterbores, countersinks, steps and its end.
 *
 * @param segments the whole stack, from the opening inward
 */
public record Hole(Details details, List<Segment> segments) implements Feature {
    /** Copies the segments, and refuses details that lack the diameter or depth. */
    public Hole {
        details.require("hole", Dimension.DIAMETER, Dimension.DEPTH);
        segments = List.copyOf(segments);
    }

    /** A stretch of the hole's wall. Depths are from the hole's position, along its direction. */
    public record Segment(Shape shape, double startDepth, double endDepth, double startDiameter, double endDiameter) {}

    /** The shape of a segment: straight, tapered, or rounded as a blend or a ball end is. */
    public enum Shape {
        CYLINDER,
        CONE,
        ROUND;

        /** Returns the name that reports use, such as {@code cone}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns the diameter of the main bore. */
    public double diameter() {
        return details.size(Dimension.DIAMETER);
    }

    /** Returns the depth from the opening to the end of the full diameter. */
    public double depth() {
        return details.size(Dimension.DEPTH);
    }

    @Override
    public String type() {
        return "hole";
    }

    @Override
    public Hole withDetails(Details other) {
        return new Hole(other, segments);
    }
}
