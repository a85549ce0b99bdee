package dev.facegraph.recognition.family.round;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Pocket;
import dev.facegraph.features.Profile;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import java.util.List;
import java.util.function.Consumer;

/** Woodruff seats: an arc between two walls that are square to its axis, as a disc cutter leaves it. */
public final class WoodruffFamily implements Family {
    @Override
    public void propose(Survey survey, Consumer<Candidate> offers) {
        Part part = survey.sharp();
        for (Patch arc : part.patches()) {
            if (!arc.isCylinder() || !arc.hollow() || arc.turnsThrough(Turns.OVER_HALF)) continue;
            List<Patch> walls = arc.outerBorders().stream()
                    .filter(border -> !border.convex())
                    .map(Border::other)
                    .distinct()
                    .toList();
            boolean seat = walls.size() == 2
                    && walls.get(0).axis().dot(walls.get(1).axis()) < 0
                    && walls.stream()
                            .allMatch(wall -> part.isAcross(wall, arc.axis())
                                    && wall.outerBorders().stream()
                                            .allMatch(border -> border.convex()
                                                    || border.other().equals(arc)));
            if (!seat) continue;
            List<Patch> patches = List.of(arc, walls.get(0), walls.get(1));
            offers.accept(Candidate.of(
                    survey.with(patches, edge -> edge.round() && !edge.convex()),
                    Prices.PLAIN,
                    () -> describe(part, arc, patches)));
        }
    }

    private static Feature describe(Part part, Patch arc, List<Patch> patches) {
        Vec3 up = arc.origin().minus(arc.center()).across(arc.axis()).unit();
        Vec3 along = up.cross(arc.axis());
        Interval heights = part.extent(patches, up);
        Interval widths = part.extent(patches, arc.axis());
        Interval lengths = part.extent(patches, along);
        Vec3 position = up.times(heights.max()).plus(widths.at(0.5), arc.axis()).plus(lengths.at(0.5), along);
        return new Pocket(Details.builder(List.of(), position, up.negate())
                .profile(Profile.WOODRUFF)
                .dimension(Dimension.LENGTH, lengths.length())
                .dimension(Dimension.WIDTH, widths.length())
                .dimension(Dimension.DEPTH, heights.length())
                .dimension(Dimension.CUTTER_DIAMETER, 2 * arc.radius())
                .because("Its floor is an arc between two walls that are square to the arc's axis.")
                .build());
    }
}
