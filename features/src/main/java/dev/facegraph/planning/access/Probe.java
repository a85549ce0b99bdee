package dev.facegraph.planning.access;

import dev.facegraph.geometry.Vec3;

/**
 * A piece of a tool's body: a cylinder that rises from {@code end} toward the spindle.
 *
 * @param round whether it also has a ball about {@code end}
 */
public record Probe(Vec3 end, double radius, double height, boolean round) {
    /** A cylinder that comes all the way from the spindle. */
    public static Probe shank(Vec3 end, double radius) {
        return new Probe(end, radius, Double.POSITIVE_INFINITY, false);
    }

    public static Probe disc(Vec3 end, double radius, double height) {
        return new Probe(end, radius, height, false);
    }
}
