package dev.facegraph.recognition.family.round;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Groove;
import dev.facegraph.features.Profile;
import dev.facegraph.features.ToolVolume;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Radii;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.survey.Survey;
import dev.facegraph.recognition.survey.Trough;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Grooves around a shaft or in a bore: the troughs about each axis. */
public final class RadialGrooveFamily implements Family {
    @Override
    public void propose(Survey survey, Consumer<Candidate> offers) {
        for (Spindle spindle : survey.spindles()) {
            for (Trough trough : survey.troughs(spindle)) {
                // The radius at a shoulder belongs to the relief, though the shoulder does not.
                Set<Patch> patches = Groups.flood(
                        survey.drawn().view(trough.patches()),
                        (patch, border) -> border.smooth()
                                && border.other().hollow()
                                && !survey.sharp().has(border.other())
                                && Ranges.within(
                                        spindle.heights(border.other()),
                                        trough.heights(),
                                        survey.drawn().margin()));
                offers.accept(Candidate.of(patches, Prices.GROOVE, () -> describe(spindle, trough, patches)));
            }
        }
    }

    private static Feature describe(Spindle spindle, Trough trough, Collection<Patch> patches) {
        Interval radii = trough.radii();
        Vec3 position = spindle.axis().point(trough.heights().at(0.5));
        double half = trough.heights().length() / 2;
        List<Uv> meridian = List.of(
                new Uv(radii.min(), -half),
                new Uv(radii.max(), -half),
                new Uv(radii.max(), half),
                new Uv(radii.min(), half));
        Details.Builder details = Details.builder(List.of(), position, spindle.direction())
                .profile(Profile.RADIAL)
                .dimension(Dimension.OUTER_DIAMETER, 2 * radii.max())
                .dimension(Dimension.INNER_DIAMETER, 2 * radii.min())
                .dimension(Dimension.WIDTH, trough.heights().length())
                .dimension(Dimension.DEPTH, radii.length())
                .toolVolume(new ToolVolume.Revolution(new Line(position, spindle.direction()), meridian))
                .accessDirections(List.of())
                .because("It sinks between two flanks that face each other, "
                        + (trough.outside() ? "around a shaft." : "inside a bore."));
        Radii.atFloor(patches, details);
        return new Groove(details.build());
    }
}
