package dev.facegraph.recognition.family;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import java.util.Collection;

/** The lean of a feature's walls. */
public final class Drafts {
    /** Walls lean alike, and lean at all, to within this many radians. */
    private static final double EVEN = 1e-3;

    private Drafts() {}

    /** Sets the draft angle if all the walls lean alike. */
    public static void measure(Part part, Collection<Patch> walls, Vec3 up, Details.Builder details) {
        double[] leans = walls.stream()
                .mapToDouble(wall -> Math.asin(Math.min(
                        1,
                        wall.normal(wall.points().get(wall.points().size() - 1)).dot(up))))
                .sorted()
                .toArray();
        double angular = EVEN;
        if (leans.length > 0 && leans[0] > angular && leans[leans.length - 1] - leans[0] <= angular) {
            details.dimension(Dimension.DRAFT_ANGLE, Math.toDegrees(leans[0]));
        }
    }
}
