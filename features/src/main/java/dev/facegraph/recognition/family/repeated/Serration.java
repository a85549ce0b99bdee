package dev.facegraph.recognition.family.repeated;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Teeth;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.survey.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Measures teeth that lie in a plane: a rack, or the ridges or pyramids of a jaw. */
final class Serration {
    /** The slanting flanks make up at least this share of the field's area; fins and steps have square ones. */
    private static final double LEAST_FLANKS = 0.5;

    /** The field faces one way with at least this share of its area. */
    private static final double ONE_WAY = 0.3;

    /** Fewer flanks than this are better listed as V-slots. */
    private static final int FEWEST_FLANKS = 10;

    private Serration() {}

    static Optional<Candidate> of(Survey survey, List<Patch> field, List<List<Patch>> classes) {
        Part part = survey.drawn();
        if (classes.isEmpty()
                || classes.get(0).size() < FEWEST_FLANKS
                || !classes.get(0).get(0).isPlane()) {
            return Optional.empty();
        }
        List<Patch> flanks = classes.get(0);
        List<Vec3> normals = new ArrayList<>();
        for (Patch flank : flanks) {
            if (normals.stream().noneMatch(known -> known.dot(flank.axis()) > Slants.SAME_WAY)) {
                normals.add(flank.axis());
            }
        }
        Vec3 sum = normals.stream().reduce(Vec3.ZERO, Vec3::plus);
        if (normals.size() < 2 || 2 * normals.size() > flanks.size() || sum.length() < ONE_WAY * normals.size()) {
            return Optional.empty();
        }
        Vec3 up = sum.unit();
        Interval heights = flanks.get(0).range(up);
        boolean level = flanks.stream().allMatch(flank -> Ranges.within(flank.range(up), heights, part.margin()));
        if (!level || Patch.area(flanks) < LEAST_FLANKS * Patch.area(field)) return Optional.empty();
        Set<Patch> patches = Groups.flood(
                flanks,
                (patch, border) -> Ranges.within(border.other().range(up), heights, part.margin())
                        && (field.contains(border.other())
                                || normals.stream()
                                        .anyMatch(normal -> border.other().isPlane()
                                                && normal.dot(border.other().axis()) > Slants.SAME_WAY)));
        int count = (int) Math.ceil((double) flanks.size() / normals.size());
        return Optional.of(Candidate.of(patches, Prices.PLAIN, () -> {
            Footprint print = Footprint.of(part, patches, up);
            return new Teeth(Details.builder(List.of(), print.center(heights.max()), up.negate())
                    .dimension(Dimension.COUNT, count)
                    .dimension(Dimension.LENGTH, print.length())
                    .dimension(Dimension.WIDTH, print.width())
                    .dimension(Dimension.DEPTH, heights.length())
                    .because("Congruent flanks rise and fall in turn across one face.")
                    .build());
        }));
    }
}
