package dev.facegraph.recognition.family.raised;

import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Bosses that stand on several faces, found from the top: a plane with walls falling from it all round. */
public final class PadFamily implements Family {
    private static final double COST = 1.4;

    @Override
    public void propose(Survey survey) {
        for (Patch top : survey.part().patches()) {
            if (!top.isPlane()
                    || !survey.isMillable(top)
                    || top.outerBorders().stream().anyMatch(Border::concave)) {
                continue;
            }
            Set<Patch> walls = walls(survey, top);
            if (walls.isEmpty()
                    || !walls.stream()
                            .allMatch(wall -> survey.isMillable(wall)
                                    && !wall.hollow()
                                    && survey.part().runsAlong(wall, top.axis(), Bosses.MOST_DRAFT)
                                    && !feet(survey, wall).isEmpty())) {
                continue;
            }
            List<Border> foot =
                    walls.stream().flatMap(wall -> feet(survey, wall).stream()).toList();
            double level = top.points().get(0).dot(top.axis());
            if (Ranges.over(walls, top.axis()).max() > level + survey.part().margin()
                    || foot.stream()
                            .allMatch(border -> Math.abs(border.tangent().dot(top.axis())) > 0.9)) {
                continue;
            }
            List<Patch> patches = Stream.concat(Stream.of(top), walls.stream()).toList();
            // In a block, what looks like a pad is more often what crossing cuts have left standing.
            survey.offer(new Candidate(
                    patches,
                    COST + (survey.base().isBlock() ? walls.size() / 2.0 : 0),
                    () -> Bosses.describe(
                            survey,
                            walls,
                            patches,
                            foot,
                            top.axis(),
                            "Walls fall from its top on every side, to concave edges.")));
        }
    }

    private static Set<Patch> walls(Survey survey, Patch top) {
        Set<Patch> edging = new LinkedHashSet<>();
        top.outerBorders().forEach(border -> edging.add(border.other()));
        Set<Patch> walls = new LinkedHashSet<>();
        for (Patch patch : edging) {
            if (survey.blend(patch).isEmpty() || survey.part().runsAlong(patch, top.axis(), Bosses.MOST_DRAFT)) {
                walls.add(patch);
            } else {
                patch.borders().stream()
                        .map(Border::other)
                        .filter(other -> !other.equals(top) && !edging.contains(other))
                        .forEach(walls::add);
            }
        }
        return walls;
    }

    private static List<Border> feet(Survey survey, Patch wall) {
        return wall.outerBorders().stream()
                .filter(border -> border.concave()
                        || (border.smooth()
                                && survey.blend(border.other())
                                        .filter(blend -> !blend.convex())
                                        .isPresent()))
                .toList();
    }
}
