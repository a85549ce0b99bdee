package dev.facegraph.recognition.family;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.recognition.part.Patch;
import java.util.Collection;

/** The radii that a recess owns. */
public final class Radii {
    private Radii() {}

    /** Sets the floor radius to that of the tightest hollow round among some patches, if there is one. */
    public static void atFloor(Collection<Patch> patches, Details.Builder details) {
        patches.stream()
                .filter(patch -> patch.hollow() && patch.kind() == Patch.Kind.TORUS)
                .mapToDouble(Patch::radius)
                .min()
                .ifPresent(radius -> details.dimension(Dimension.FLOOR_RADIUS, radius));
    }
}
