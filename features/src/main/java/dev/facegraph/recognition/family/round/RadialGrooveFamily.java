package dev.facegraph.recognition.family.round;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Groove;
import dev.facegraph.features.Profile;
import dev.facegraph.features.ToolVolume;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Grooves round a shaft or in a bore: revolved patches that sink between two flanks which face each other. */
public final class RadialGrooveFamily implements Family {
    /** A flank leans at least this much toward the other, as a sine. */
    private static final double FLANK = 0.2;
    /** A groove is narrower than this share of the diameter that it is cut in; a wider one is a neck or a chamber. */
    private static final double WIDEST = 0.6;

    @Override
    public void propose(Survey survey) {
        for (Spindle spindle : survey.spindles()) {
            if (spindle.patches().size() < 2) continue;
            Set<Patch> revolved = new LinkedHashSet<>();
            for (Patch patch : spindle.patches()) {
                if (survey.isFree(patch) && (patch.kind() != Patch.Kind.TORUS || patch.hollow())) revolved.add(patch);
                for (Border border : patch.borders()) {
                    if (border.other().isPlane()
                            && !border.convex()
                            && survey.isFree(border.other())
                            && spindle.circles(border, survey.part())) {
                        revolved.add(border.other());
                    }
                }
            }
            List<List<Patch>> troughs = Groups.connected(
                    revolved, (patch, border) -> !border.convex() && spindle.circles(border, survey.part()));
            for (List<Patch> trough : sideBySide(survey.part(), spindle, troughs)) offer(survey, spindle, trough);
        }
    }

    /** Joins the pieces into which keyways and flats have cut one trough. */
    private static List<List<Patch>> sideBySide(Part part, Spindle spindle, List<List<Patch>> troughs) {
        List<List<Patch>> joined = new ArrayList<>();
        for (List<Patch> trough : troughs) {
            Optional<Patch> round =
                    trough.stream().filter(patch -> !patch.isPlane()).findFirst();
            joined.stream()
                    .filter(known -> round.isPresent()
                            && known.stream()
                                    .anyMatch(patch -> part.sameSurface(patch, round.get())
                                            && Ranges.overlap(spindle.heights(patch), spindle.heights(round.get()))
                                                    > part.margin()))
                    .findFirst()
                    .ifPresentOrElse(known -> known.addAll(trough), () -> joined.add(trough));
        }
        return joined;
    }

    private static void offer(Survey survey, Spindle spindle, List<Patch> trough) {
        double margin = survey.part().margin();
        List<Patch> round = trough.stream().filter(patch -> !patch.isPlane()).toList();
        if (round.isEmpty() || Turns.covered(round, spindle.axis()) < Math.PI * 1.05) return;
        int side = spindle.facing(round.get(0)).u() > 0 ? 1 : -1;
        if (round.stream().anyMatch(patch -> side * spindle.facing(patch).u() <= 0)) return;
        Interval heights =
                trough.stream().map(spindle::heights).reduce(Ranges::union).orElseThrow();
        double floor = round.stream()
                .mapToDouble(patch -> deepest(spindle, patch, side))
                .min()
                .orElseThrow();
        double low = lip(survey, spindle, trough, heights.min(), 1, side);
        double high = lip(survey, spindle, trough, heights.max(), -1, side);
        double lip = Math.min(low, high);
        if (!(lip > floor + margin) || heights.length() > WIDEST * 2 * Math.abs(lip)) return;
        // A flank that goes on far above the other is a shoulder of the part, with a relief beside it.
        List<Patch> patches = trough.stream()
                .filter(patch ->
                        !patch.isPlane() || highest(spindle, patch, side) - floor <= 2 * (lip - floor) + margin)
                .toList();
        Interval radii =
                new Interval(Math.min(Math.abs(floor), Math.abs(lip)), Math.max(Math.abs(floor), Math.abs(lip)));
        survey.settle(new Candidate(patches, Candidate.PLAIN, () -> describe(spindle, patches, heights, radii, side)));
    }

    /** Radii are taken times {@code side}, so that less is deeper on a shaft and in a bore alike. */
    private static double deepest(Spindle spindle, Patch patch, int side) {
        if (patch.surface() instanceof Torus torus
                && spindle.heights(patch).clamp(spindle.axis().project(patch.origin()))
                        == spindle.axis().project(patch.origin())) {
            return side * torus.majorRadius() - torus.minorRadius();
        }
        return -highest(spindle, patch, -side);
    }

    private static double highest(Spindle spindle, Patch patch, int side) {
        return side > 0 ? spindle.radii(patch).max() : -spindle.radii(patch).min();
    }

    /** The radius of the land at one end of the trough, or NaN if no flank rises to one there. */
    private static double lip(Survey survey, Spindle spindle, List<Patch> trough, double height, int inward, int side) {
        double lip = Double.NaN;
        for (Patch flank : trough) {
            for (Border border : flank.borders()) {
                Vec3 at = border.middle();
                if (trough.contains(border.other())
                        || border.concave()
                        || !spindle.circles(border, survey.part())
                        || Math.abs(spindle.axis().project(at) - height)
                                > survey.part().margin()) {
                    continue;
                }
                if (inward * flank.normal(at).dot(spindle.direction()) < FLANK) continue;
                Patch land = border.other();
                double radius = survey.blend(land).isPresent()
                                && land.hasAxis()
                                && spindle.heights(land).length() > 0
                        ? highest(spindle, land, side)
                        : side * spindle.axis().distance(at);
                if (!(radius <= lip)) lip = radius;
            }
        }
        return lip;
    }

    private static Feature describe(Spindle spindle, List<Patch> patches, Interval heights, Interval radii, int side) {
        Vec3 position = spindle.axis().point(heights.at(0.5));
        double half = heights.length() / 2;
        List<Uv> meridian = List.of(
                new Uv(radii.min(), -half),
                new Uv(radii.max(), -half),
                new Uv(radii.max(), half),
                new Uv(radii.min(), half));
        return new Groove(Details.builder(Part.facesOf(patches), position, spindle.direction())
                .profile(Profile.RADIAL)
                .dimension(Dimension.OUTER_DIAMETER, 2 * radii.max())
                .dimension(Dimension.INNER_DIAMETER, 2 * radii.min())
                .dimension(Dimension.WIDTH, heights.length())
                .dimension(Dimension.DEPTH, radii.length())
                .toolVolume(new ToolVolume.Revolution(new Line(position, spindle.direction()), meridian))
                .accessDirections(List.of())
                .because("It sinks between two flanks that face each other, "
                        + (side > 0 ? "round a shaft." : "inside a bore."))
                .build());
    }
}
