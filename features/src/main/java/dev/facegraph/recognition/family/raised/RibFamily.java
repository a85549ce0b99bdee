package dev.facegraph.recognition.family.raised;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Rib;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Blend;
import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Turns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Ribs and gussets: two planes back to back, a narrow edge between them, and the same faces under both. */
public final class RibFamily implements Family {
    /** The cosine beyond which two sides are back to back, allowing for draft. */
    private static final double BACK_TO_BACK = -0.97;
    /** A side is at least this many thicknesses long. */
    private static final double LEAST_LENGTH = 2;

    @Override
    public void propose(Survey survey) {
        for (Patch side : survey.part().patches()) {
            if (!side.isPlane()
                    || !survey.isMillable(side)
                    || side.borders().size() > 40
                    || supports(survey, side).isEmpty()) {
                continue;
            }
            Set<Patch> edge = edge(survey, side);
            Optional<Patch> back = edge.stream()
                    .flatMap(patch -> patch.outerBorders().stream())
                    .map(Border::other)
                    .filter(other -> other.isPlane()
                            && other.axis().dot(side.axis()) < BACK_TO_BACK
                            && (survey.isMillable(other) || !survey.base().isBlock()))
                    .max(Comparator.comparingDouble(Patch::roughArea));
            if (isMostlyEdge(side, edge) && !isCutAcross(survey, side)) {
                back.ifPresent(other -> offer(survey, side, other, edge));
            }
        }
    }

    /** The free patches beyond a side's convex edges, and beyond the blends on them. */
    private static Set<Patch> edge(Survey survey, Patch side) {
        Set<Patch> edge = new LinkedHashSet<>();
        for (Border border : side.outerBorders()) {
            Patch other = border.other();
            if (!survey.isMillable(other) || border.concave() || (border.smooth() && other.hollow())) continue;
            edge.add(other);
            if (survey.blend(other).filter(Blend::round).isEmpty()) continue;
            other.borders().stream()
                    .filter(Border::smooth)
                    .map(Border::other)
                    .filter(beyond -> survey.isMillable(beyond)
                            && Math.abs(beyond.normal(beyond.points().get(0)).dot(side.axis())) < 0.1
                            && beyond.range(side.axis()).max()
                                    <= side.range(side.axis()).max())
                    .forEach(edge::add);
        }
        return edge;
    }

    /** A wall that is left between two cuts has the part's own faces for its edge. */
    private static boolean isMostlyEdge(Patch side, Set<Patch> edge) {
        return side.outerBorders().stream()
                        .filter(border -> !border.concave() && !border.other().hollow())
                        .mapToDouble(border -> (edge.contains(border.other()) ? 1 : -1) * border.length())
                        .sum()
                > 0;
    }

    /** Nor is that wall a rib once other cuts have notched it, or divided it into posts. */
    private static boolean isCutAcross(Survey survey, Patch side) {
        if (!survey.base().isBlock()) return false;
        List<Integer> tops = side.outerBorders().stream()
                .map(Border::other)
                .filter(survey.base().sure()::contains)
                .distinct()
                .map(survey.part()::surfaceNumber)
                .toList();
        return new HashSet<>(tops).size() < tops.size()
                || (!tops.isEmpty() && survey.part().patchesOnSurfaceOf(side) > 2);
    }

    /** The patches that a side stands on, looking past the blends at its foot. */
    private static List<Patch> supports(Survey survey, Patch side) {
        List<Patch> supports = new ArrayList<>();
        for (Border border : side.outerBorders()) {
            if (border.concave()) supports.add(border.other());
            if (border.smooth()
                    && survey.blend(border.other())
                            .filter(blend -> !blend.convex())
                            .isPresent()) {
                border.other().borders().stream()
                        .filter(Border::smooth)
                        .map(Border::other)
                        .filter(other ->
                                !other.equals(side) && survey.blend(other).isEmpty())
                        .forEach(supports::add);
            }
        }
        return supports;
    }

    private static void offer(Survey survey, Patch side, Patch back, Set<Patch> edge) {
        Part part = survey.part();
        Vec3 across = side.axis().minus(back.axis()).unit();
        Interval slab = Ranges.over(List.of(side, back), across);
        List<Patch> under = supports(survey, side);
        List<Patch> underBack = supports(survey, back);
        boolean shared = under.stream().allMatch(a -> underBack.stream().anyMatch(b -> part.sameSurface(a, b)))
                && underBack.stream().allMatch(b -> under.stream().anyMatch(a -> part.sameSurface(a, b)));
        // The blends on its edge spread a little where they run out.
        boolean narrow = Ranges.over(edge, across).length()
                <= slab.length() * (edge.stream().allMatch(Patch::isPlane) ? 1.001 : 3);
        double area = side.roughArea();
        // A gusset at the very end of a bracket has the bracket's own face for its back.
        boolean flush = !survey.isMillable(back)
                && under.size() > 1
                && edge.size() == 1
                && side.borders().size() <= 5;
        boolean paired = shared && survey.isMillable(back) && Math.abs(area - back.roughArea()) <= 0.2 * area;
        if (!(flush || paired)
                || !narrow
                || side.range(across).max() <= back.range(across).max()
                || Math.sqrt(2 * area) < LEAST_LENGTH * slab.length()) {
            return;
        }
        Set<Patch> patches = new LinkedHashSet<>(flush ? List.of(side) : List.of(side, back));
        edge.stream()
                .filter(patch -> !isBore(patch)
                        && (survey.blend(patch).isEmpty()
                                || patch.range(across).length() > slab.length() / 2 + part.margin()))
                .forEach(patches::add);
        Patch floor = Collections.max(under, Comparator.comparingDouble(Patch::roughArea));
        Vec3 up = Frame.of(Vec3.ZERO, across, floor.normal(side.box().center())).x();
        part.lift(patches);
        part.lift(patches.stream()
                .flatMap(patch -> patch.borders().stream())
                .map(Border::other)
                .filter(other -> survey.blend(other).isPresent())
                .toList());
        survey.settle(new Candidate(List.copyOf(patches), Candidate.PLAIN, () -> describe(part, patches, across, up)));
    }

    private static boolean isBore(Patch patch) {
        return patch.hollow()
                && patch.isCylinder()
                && Turns.covered(List.of(patch), new Line(patch.origin(), patch.axis())) > Math.PI;
    }

    private static Feature describe(Part part, Set<Patch> patches, Vec3 across, Vec3 up) {
        Vec3 along = up.cross(across);
        Interval widths = part.extent(patches, across);
        Interval lengths = part.extent(patches, along);
        Interval heights = part.extent(patches, up);
        Vec3 foot = across.times(widths.at(0.5)).plus(lengths.at(0.5), along).plus(heights.min(), up);
        return new Rib(Details.builder(Part.facesOf(patches), foot, up.negate())
                .dimension(Dimension.LENGTH, lengths.length())
                .dimension(Dimension.WIDTH, widths.length())
                .dimension(Dimension.HEIGHT, heights.length())
                .because("Its two sides stand back to back on the same faces, with a narrow edge between them.")
                .build());
    }
}
