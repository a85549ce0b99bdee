package dev.facegraph.recognition.family;

import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Fillet;
import dev.facegraph.geometry.Vec3;
import java.util.List;
import java.util.function.Supplier;

/**
 * One patch of a fillet or a chamfer, measured across its run.
 *
 * @param size the radius, or the longer leg of a chamfer
 * @param size2 the shorter leg, or the radius again
 * @param position a point in the middle of it
 * @param normal its normal there
 */
public record Blend(boolean round, boolean convex, double size, double size2, double angle, Vec3 position, Vec3 normal)
        implements Supplier<Feature> {
    /** Sizes within this share of each other are one size; a spline's radius is only estimated. */
    private static final double SAME_SIZE = 0.005;

    /** Whether two blends can be links of one chain. */
    public boolean matches(Blend other) {
        return round == other.round
                && convex == other.convex
                && Math.abs(size - other.size) <= SAME_SIZE * size
                && Math.abs(size2 - other.size2) <= SAME_SIZE * size;
    }

    /** Returns the feature, without its faces. */
    @Override
    public Feature get() {
        Details.Builder details = Details.builder(List.of(), position, normal.negate());
        if (round) {
            return new Fillet(
                    details.dimension(Dimension.RADIUS, size)
                            .because("It rolls tangentially from one face to another at a constant radius.")
                            .build(),
                    convex);
        }
        if (size - size2 > SAME_SIZE * size) details.dimension(Dimension.DISTANCE2, size2);
        return new Chamfer(details.dimension(Dimension.DISTANCE, size)
                .dimension(Dimension.ANGLE, Math.toDegrees(angle))
                .because("It is a strip that cuts across the corner where two faces would meet.")
                .build());
    }
}
