package dev.facegraph.recognition.family;

import dev.facegraph.features.Cavity;
import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.topology.Shell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Voids: the shells that face into themselves. */
final class Cavities {
    private Cavities() {}

    static List<Candidate> find(Part part) {
        List<Candidate> cavities = new ArrayList<>();
        if (part.solid().shells().size() < 2) return cavities;
        for (Shell shell : part.solid().shells()) {
            List<Patch> patches =
                    shell.faces().stream().map(part::patchOf).distinct().toList();
            if (facesInward(part, shell, patches.get(0))) {
                cavities.add(new Candidate(patches, Candidate.PLAIN, () -> describe(part, patches)));
            }
        }
        return cavities;
    }

    /** A ray that starts inside a shell crosses it an odd number of times. */
    private static boolean facesInward(Part part, Shell shell, Patch patch) {
        Vec3 start = part.interiorPoint(patch);
        Vec3 normal = patch.normal(start);
        List<Rays.Hit> hits = List.of();
        for (int attempt = 1; attempt <= 5; attempt++) {
            Vec3 direction = Frame.of(start, normal)
                    .vector(0.13 * attempt, 0.29 / attempt, 1)
                    .unit();
            hits = part.rays().hits(start.plus(part.margin(), direction), direction, 2 * part.size()).stream()
                    .filter(hit -> hit.face().shell().equals(shell))
                    .toList();
            if (hits.stream().noneMatch(Rays.Hit::onBoundary)) break;
        }
        return hits.size() % 2 == 1;
    }

    private static Feature describe(Part part, List<Patch> patches) {
        Patch largest = Collections.max(patches, Comparator.comparingDouble(Patch::roughArea));
        Footprint print = Footprint.of(part, patches, largest.axis());
        Interval heights = part.extent(patches, largest.axis());
        return new Cavity(Details.builder(
                        Part.facesOf(patches),
                        print.center(heights.at(0.5)),
                        largest.axis().negate())
                .dimension(Dimension.LENGTH, print.length())
                .dimension(Dimension.WIDTH, print.width())
                .dimension(Dimension.HEIGHT, heights.length())
                .accessDirections(List.of())
                .because("It is a shell of its own that faces inwards, so no tool can reach it.")
                .build());
    }
}
