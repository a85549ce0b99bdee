package dev.facegraph.recognition.family.general;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Passage;
import dev.facegraph.features.Pocket;
import dev.facegraph.features.Profile;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Decomposition;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Whatever sinks from hole loops, of any shape: a pocket from one of them, a passage between two or more. */
public final class DepressionFamily implements Family {
    /** Dearer than any reading that knows the shape, and just cheaper than leaving one patch unexplained. */
    private static final double COST = 3.9;

    private static final double EACH_FURTHER_PIECE = 1.5;

    @Override
    public void propose(Survey survey) {
        for (Decomposition.Component component : survey.decomposition().components()) {
            if (component.seats().isEmpty() || component.seats().stream().anyMatch(Decomposition.Seat::rises)) continue;
            List<Patch> patches = component.patches().stream()
                    .filter(patch -> survey.blend(patch)
                            .filter(blend -> blend.convex() || !blend.round())
                            .isEmpty())
                    .toList();
            if (patches.isEmpty()
                    || !patches.stream().allMatch(patch -> survey.isFree(patch) && !survey.isBase(patch))) {
                continue;
            }
            Decomposition.Seat entry =
                    Collections.max(component.seats(), Comparator.comparingDouble(seat -> ease(seat, patches)));
            Vec3 up = entry.normal();
            boolean through = component.seats().size() > 1;
            if (Ranges.over(patches, up).min() >= Ranges.of(entry.points(), up).max()) continue;
            int pieces = Groups.connected(patches, (patch, border) -> !border.convex())
                    .size();
            survey.offer(new Candidate(
                    patches,
                    COST + EACH_FURTHER_PIECE * (pieces - 1),
                    () -> describe(survey.part(), patches, entry, through)));
        }
    }

    /** The way in is by the widest opening, and of like ones by that from which it is shallowest. */
    private static double ease(Decomposition.Seat seat, List<Patch> patches) {
        return seat.rim().borders().stream().mapToDouble(Border::length).sum()
                - Ranges.over(patches, seat.normal()).length() / 10;
    }

    private static Feature describe(Part part, List<Patch> patches, Decomposition.Seat entry, boolean through) {
        Vec3 up = entry.normal();
        Footprint print = Footprint.of(part, patches, up);
        double top = Ranges.of(entry.points(), up).max();
        Details details = Details.builder(Part.facesOf(patches), print.center(top), up.negate())
                .profile(Profile.GENERAL)
                .through(through)
                .dimension(Dimension.LENGTH, print.length())
                .dimension(Dimension.WIDTH, print.width())
                .dimension(Dimension.DEPTH, top - part.extent(patches, up).min())
                .because(
                        through
                                ? "It runs between hole loops whose faces separate it from the rest of the graph."
                                : "It sinks from a hole loop of one face, a cut node of the graph.")
                .because("Its shape is free, so the sizes are those of the box round it.")
                .build();
        return through ? new Passage(details) : new Pocket(details);
    }
}
