package dev.facegraph.recognition.family.raised;

import dev.facegraph.features.Boss;
import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Profile;
import dev.facegraph.features.Rib;
import dev.facegraph.features.ToolVolume;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Drafts;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.family.Outlines;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Measures what stands on a foot. */
final class Bosses {
    /** A wall leans at most this much, as a sine. */
    static final double MOST_DRAFT = 0.27;
    /** A straight protrusion this many times as long as wide, and at least as high as wide, is a rib. */
    private static final double RIB_RATIO = 5;

    private Bosses() {}

    static Feature describe(
            Survey survey,
            Collection<Patch> walls,
            Collection<Patch> patches,
            List<Border> foot,
            Vec3 up,
            String reason) {
        Footprint print = Footprint.of(survey.part(), walls, up);
        double bottom = foot.stream()
                .mapToDouble(border -> Ranges.of(border.points(), up).min())
                .min()
                .orElseThrow();
        double top = Math.max(survey.part().extent(patches, up).max(), survey.mouth(walls, up));
        Details.Builder details = print.measure(
                        Details.builder(Part.facesOf(patches), print.center(bottom), up.negate()))
                .dimension(Dimension.HEIGHT, top - bottom)
                .because(reason);
        Drafts.measure(survey.part(), walls, up, details);
        if (print.profile() == Profile.CIRCULAR) {
            List<Uv> meridian = List.of(
                    new Uv(0, 0),
                    new Uv(print.length() / 2, 0),
                    new Uv(print.length() / 2, top - bottom),
                    new Uv(0, top - bottom));
            details.toolVolume(new ToolVolume.Revolution(new Line(print.center(bottom), up), meridian));
        } else if (top > bottom
                && foot.stream()
                        .allMatch(border -> Ranges.of(border.points(), up).max()
                                <= bottom + survey.part().margin())
                && isChain(foot)) {
            details.toolVolume(Outlines.ofRim(foot, up, bottom, top));
        }
        boolean rib = print.profile() != Profile.GENERAL
                && print.length() >= RIB_RATIO * print.width()
                && top - bottom >= print.width();
        return rib ? new Rib(details.build()) : new Boss(details.build());
    }

    private static boolean isChain(List<Border> borders) {
        return IntStream.range(0, borders.size())
                .allMatch(i -> borders.get(i)
                        .end()
                        .equals(borders.get((i + 1) % borders.size()).start()));
    }
}
