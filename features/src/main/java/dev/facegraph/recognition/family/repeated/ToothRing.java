package dev.facegraph.recognition.family.repeated;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Teeth;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import dev.facegraph.recognition.survey.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Measures the teeth of a gear, a pulley, a spline or a knurl. */
final class ToothRing {
    /** The flanks of a ring lie at one radius to within this share of it. */
    private static final double ROUND = 0.01;

    /** Teeth are at most this share of the outer radius deep; deeper ones are spokes or vanes. */
    private static final double DEEPEST = 0.5;

    /** A flank looks along the rim at least this much, as a cosine. */
    private static final double FLANK = 0.15;

    /** The teeth stand at least this far round, so that a sector gear has them too. */
    private static final double LEAST_SWEEP = Turns.FULL / 8;

    private ToothRing() {}

    /**
     * The ring that a field of repeated patches makes, if it makes one.
     *
     * @param classes the field's classes of congruent patches, the largest in area first
     */
    static Optional<Candidate> of(Survey survey, List<Patch> field, List<List<Patch>> classes, int fewest) {
        Part part = survey.drawn();
        for (List<Patch> flanks : classes) {
            Optional<Spindle> found = spindle(survey, flanks);
            if (found.isEmpty()) continue;
            Spindle spindle = found.get();
            int count = count(part, spindle, flanks);
            Interval radii = radii(spindle, flanks, field);
            List<Patch> ring = field.stream()
                    .filter(patch -> Ranges.within(spindle.radii(patch), radii, part.margin()))
                    .toList();
            if (count < fewest
                    || radii.length() > DEEPEST * radii.max()
                    || Turns.spanned(flanks, spindle.axis()) < LEAST_SWEEP
                    || !risesAndFalls(spindle, ring)) {
                continue;
            }
            Set<Patch> patches =
                    Groups.flood(ring, (patch, border) -> isScrap(part, spindle, border.other(), ring, radii, count));
            patches.addAll(Groups.flood(
                    patches,
                    (patch, border) -> survey.breaks().has(border.other())
                            && Ranges.within(spindle.radii(border.other()), radii, radii.length())
                            && Turns.spanned(List.of(border.other()), spindle.axis()) <= Turns.FULL / count));
            return Optional.of(Candidate.of(patches, Prices.PLAIN, () -> describe(spindle, ring, radii, count)));
        }
        return Optional.empty();
    }

    /** The axis from which the patches are all equally far: one of the part's own, or else that of their circle. */
    private static Optional<Spindle> spindle(Survey survey, List<Patch> flanks) {
        List<Vec3> centers = flanks.stream().map(Patch::center).toList();
        Vec3 middle = centers.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / centers.size());
        Vec3 first = centers.get(0).minus(middle);
        Vec3 normal = centers.stream()
                .map(center -> first.cross(center.minus(middle)))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow();
        Stream<Spindle> fitted = normal.length() > 0
                ? Stream.of(new Spindle(new Line(middle, normal.unit()), List.of()))
                : Stream.empty();
        return Stream.concat(survey.spindles().stream(), fitted)
                .filter(spindle -> {
                    double radius = spindle.axis().distance(centers.get(0));
                    return radius > 0
                            && centers.stream()
                                    .allMatch(center ->
                                            Math.abs(spindle.axis().distance(center) - radius) <= ROUND * radius);
                })
                .findFirst();
    }

    /** The number of angles about the axis at which a flank looks forward, or else at which a round gap lies. */
    private static int count(Part part, Spindle spindle, List<Patch> flanks) {
        Map<Integer, List<Vec3>> bySense = new HashMap<>();
        for (Patch flank : flanks) {
            Vec3 at = flank.isPlane() ? flank.center() : part.interiorPoint(flank);
            double forward = flank.normal(at).dot(spindle.round(at));
            boolean gap = flank.hollow()
                    && flank.isCylinder()
                    && !spindle.patches().contains(flank)
                    && Math.abs(flank.origin()
                                    .minus(flank.center())
                                    .across(flank.axis())
                                    .unit()
                                    .dot(spindle.round(flank.center())))
                            < FLANK;
            if (!gap && Math.abs(forward) < FLANK) continue;
            List<Vec3> ways = bySense.computeIfAbsent(gap ? 0 : (int) Math.signum(forward), key -> new ArrayList<>());
            Vec3 way = spindle.round(flank.center());
            if (ways.stream().noneMatch(known -> known.distance(way) < Slants.UPRIGHT)) ways.add(way);
        }
        return bySense.values().stream().mapToInt(List::size).max().orElse(0);
    }

    /** From root to tip: the flanks, and what is joined to them and no deeper than they are high. */
    private static Interval radii(Spindle spindle, List<Patch> flanks, List<Patch> field) {
        Interval own = spindle.radii(flanks.get(0));
        Interval radii = own;
        for (Patch patch : field) {
            Interval reach = spindle.radii(patch);
            if (Ranges.within(reach, own, 2 * own.length())) radii = Ranges.union(radii, reach);
        }
        return radii;
    }

    /** Teeth are open toward the axis or away from it, as holes and windows in a ring are not. */
    private static boolean risesAndFalls(Spindle spindle, List<Patch> ring) {
        double outward = 0;
        double area = 0;
        for (Patch patch : ring) {
            Uv facing = spindle.facing(patch);
            double radial = patch.isPlane()
                    ? patch.axis().dot(spindle.round(patch.center()).cross(spindle.direction()))
                    : facing.u();
            outward += radial * patch.roughArea();
            area += patch.roughArea();
        }
        return Math.abs(outward) > FLANK * area;
    }

    /** The unequal lands and chamfer facets between the teeth. */
    private static boolean isScrap(
            Part part, Spindle spindle, Patch patch, List<Patch> ring, Interval radii, int count) {
        return Ranges.within(spindle.radii(patch), radii, part.margin())
                && Turns.spanned(List.of(patch), spindle.axis()) <= Turns.FULL / count
                && Ranges.overlap(spindle.heights(patch), spindle.heights(ring.get(0))) >= -radii.length();
    }

    private static Feature describe(Spindle spindle, List<Patch> ring, Interval radii, int count) {
        Interval heights = Ranges.along(spindle.axis(), Ranges.over(ring, spindle.direction()));
        return new Teeth(Details.builder(List.of(), spindle.axis().point(heights.at(0.5)), spindle.direction())
                .dimension(Dimension.COUNT, count)
                .dimension(Dimension.OUTER_DIAMETER, 2 * radii.max())
                .dimension(Dimension.INNER_DIAMETER, 2 * radii.min())
                .dimension(Dimension.LENGTH, heights.length())
                .accessDirections(
                        List.of(spindle.direction(), spindle.direction().negate()))
                .because(count + " congruent teeth stand around one axis.")
                .build());
    }
}
