package dev.facegraph.recognition.part;

import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The two ends of a revolved patch's outline: heights along an axis, and the radii there. */
public record Meridian(double low, double high, double lowRadius, double highRadius) {
    public static Meridian of(Part part, Line axis, Patch patch) {
        Vec3 direction = axis.direction();
        Interval heights = Ranges.along(axis, part.extent(List.of(patch), direction));
        return new Meridian(
                heights.min(),
                heights.max(),
                radius(part, axis, patch, heights.min()),
                radius(part, axis, patch, heights.max()));
    }

    private static double radius(Part part, Line axis, Patch patch, double height) {
        if (patch.isCylinder()) return patch.radius();
        if (patch.surface() instanceof Cone cone) {
            return Math.abs(height - axis.project(cone.apex())) * Math.tan(cone.halfAngle());
        }
        Vec3 nearest = Collections.min(
                patch.points(), Comparator.comparingDouble(point -> Math.abs(axis.project(point) - height)));
        // A dome's top is on no rim.
        boolean pole = patch.kind() != Patch.Kind.TORUS && Math.abs(axis.project(nearest) - height) > part.margin();
        return pole ? 0 : axis.distance(nearest);
    }

    public Interval heights() {
        return new Interval(low, high);
    }

    public double length() {
        return high - low;
    }

    public double widest() {
        return Math.max(lowRadius, highRadius);
    }

    public double narrowest() {
        return Math.min(lowRadius, highRadius);
    }

    /** The same outline along the opposite direction. */
    public Meridian flipped() {
        return new Meridian(-high, -low, /* lowRadius= */ highRadius, /* highRadius= */ lowRadius);
    }

    public Meridian union(Meridian other) {
        return new Meridian(
                Math.min(low, other.low),
                Math.max(high, other.high),
                low <= other.low ? lowRadius : other.lowRadius,
                high >= other.high ? highRadius : other.highRadius);
    }
}
