package dev.facegraph.recognition.breaks;

import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Fillet;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Patch;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One patch of a fillet or a chamfer, measured across its run.
 *
 * @param size the radius, or the longer leg of a chamfer
 * @param size2 the shorter leg, or the radius again
 * @param angle of a chamfer, in radians
 * @param position a point in the middle of it
 * @param normal its normal there
 * @param flanks the borders along its run, as opposed to those at its ends; a corner patch has none
 */
public record EdgeBreak(
        boolean round,
        boolean convex,
        double size,
        double size2,
        double angle,
        Vec3 position,
        Vec3 normal,
        List<Border> flanks) {
    /** Sizes within this share of each other are one size; a spline's radius is only estimated. */
    private static final double SAME_SIZE = 0.005;

    /** No edge break is larger than this share of the part. */
    static final double LARGEST = 0.3;

    /** A chamfer meets each of its faces at more than this, in radians; less is a draft. */
    public static final double LEAST_BEVEL = Math.toRadians(9);

    public static EdgeBreak fillet(Patch patch, boolean convex, double radius, Vec3 at, List<Border> flanks) {
        return new EdgeBreak(true, convex, radius, radius, 0, at, patch.normal(at), flanks);
    }

    /** The same break, as that of a corner patch or a fragment. */
    EdgeBreak withoutFlanks() {
        return new EdgeBreak(round, convex, size, size2, angle, position, normal, List.of());
    }

    /** Whether two breaks can be links of one chain. */
    public boolean matches(EdgeBreak other) {
        return round == other.round
                && convex == other.convex
                && Math.abs(size - other.size) <= SAME_SIZE * size
                && Math.abs(size2 - other.size2) <= SAME_SIZE * size;
    }

    /** Whether it is a fillet, or a chamfer with equal legs. */
    public boolean isEven() {
        return size - size2 <= SAME_SIZE * size;
    }

    /** The patches whose edge it breaks. */
    public Set<Patch> supports() {
        Set<Patch> supports = new LinkedHashSet<>();
        for (Border flank : flanks) supports.add(flank.other());
        return supports;
    }

    /** Whether it breaks an edge that runs along a direction. */
    public boolean runsAlong(Vec3 direction) {
        return !flanks.isEmpty() && flanks.stream().allMatch(flank -> flank.runsAlong(direction));
    }

    /** Whether a border of a neighbor lies on one of the flanks. */
    public boolean isFlankedBy(Border border) {
        for (Border flank : flanks) {
            if (flank.isTwinOf(border)) return true;
        }
        return false;
    }

    /** Returns the feature, without its faces. */
    public Feature feature() {
        Details.Builder details = Details.builder(List.of(), position, normal.negate());
        if (round) {
            return new Fillet(
                    details.dimension(Dimension.RADIUS, size)
                            .because("It rolls tangentially from one face to another at a constant radius.")
                            .build(),
                    convex);
        }
        if (!isEven()) details.dimension(Dimension.DISTANCE2, size2);
        return new Chamfer(details.dimension(Dimension.DISTANCE, size)
                .dimension(Dimension.ANGLE, Math.toDegrees(angle))
                .because("It is a strip that cuts across the corner where two faces would meet.")
                .build());
    }
}
