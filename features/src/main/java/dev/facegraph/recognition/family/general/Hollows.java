package dev.facegraph.recognition.family.general;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Pocket;
import dev.facegraph.features.Profile;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Slants;
import java.util.Comparator;
import java.util.List;

/** Measures a hollow of no known shape by the box round it. */
final class Hollows {
    /** A hollow in the body is at most this share of the part across; a larger one is the part's own shape. */
    private static final double LARGEST = 0.4;

    /** Two of its faces look at each other by at least this much, as a cosine. */
    private static final double FACING = -0.3;

    private static final int FEWEST_PATCHES = 3;

    private Hollows() {}

    /** Whether some patches, joined by inside corners, are small and close round some air. */
    static boolean isEnclosed(Part part, List<Patch> piece) {
        if (piece.size() < FEWEST_PATCHES || Ranges.diameter(piece) > LARGEST * part.size()) return false;
        List<Patch> planes = piece.stream().filter(Patch::isPlane).toList();
        boolean facing = planes.stream()
                .anyMatch(a -> planes.stream().anyMatch(b -> a.axis().dot(b.axis()) < FACING));
        return facing
                && planes.stream()
                        .allMatch(plane -> Ranges.over(piece, plane.axis()).min()
                                >= plane.points().get(0).dot(plane.axis()) - part.margin());
    }

    /** A pocket that opens the way that its faces look on the whole. */
    static Feature describe(Part part, List<Patch> piece) {
        Vec3 sum = Vec3.ZERO;
        for (Patch patch : piece) sum = sum.plus(patch.roughArea(), patch.normal(part.interiorPoint(patch)));
        Vec3 open = sum.length() > 0 ? sum.unit() : piece.get(0).axis();
        Vec3 up = piece.stream()
                .filter(patch -> patch.isPlane() && patch.axis().dot(open) > Slants.FACING && piece.size() > 1)
                .map(Patch::axis)
                .max(Comparator.comparingDouble(open::dot))
                .orElse(open);
        return new Pocket(measure(part, piece, up, part.extent(piece, up).max())
                .because("Its faces hang together by inside corners.")
                .build());
    }

    static Details.Builder measure(Part part, List<Patch> patches, Vec3 up, double top) {
        Footprint print = Footprint.of(part, patches, up);
        return Details.builder(List.of(), print.center(top), up.negate())
                .profile(Profile.GENERAL)
                .dimension(Dimension.LENGTH, print.length())
                .dimension(Dimension.WIDTH, print.width())
                .dimension(Dimension.DEPTH, top - part.extent(patches, up).min())
                .because("Its shape is free, so the sizes are those of the box round it.");
    }
}
