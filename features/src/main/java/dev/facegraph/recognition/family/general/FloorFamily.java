package dev.facegraph.recognition.family.general;

import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Patch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Recesses found from a flat floor and the walls that rise from its rim, whatever their outline, draft and blends. */
public final class FloorFamily implements Family {
    /** Dearer than a standard shape, so that those win where they fit; a closed one is cheaper than two of them. */
    private static final double CLOSED = 1.8;

    private static final double OPEN = 2.95;
    private static final double BEVELED_CORNER = 0.5;
    /** Of two faces that could be the floor, the larger is. */
    private static final double TIE = 1e-3;
    /** A wall leans out at most this much, as a sine. */
    private static final double MOST_DRAFT = 0.52;

    @Override
    public void propose(Survey survey) {
        for (Patch floor : survey.part().patches()) {
            if (!floor.isPlane() || !survey.isMillable(floor)) continue;
            List<Border> rim = floor.outerBorders();
            Set<Patch> walls = new LinkedHashSet<>();
            Set<Patch> blends = new LinkedHashSet<>();
            List<Border> open = new ArrayList<>();
            for (Border border : rim) {
                if (survey.part().isLifted(border.other()) && !survey.part().isLifted(floor)) continue;
                if (rises(survey, border)) {
                    (isFloorBlend(survey, floor, border) ? blends : walls).add(border.other());
                } else {
                    open.add(border);
                }
            }
            addWallsAbove(survey, floor, blends, walls);
            if (walls.isEmpty()
                    || !blends.stream().allMatch(survey::isMillable)
                    || !walls.stream().allMatch(wall -> survey.part().runsAlong(wall, floor.axis(), MOST_DRAFT))) {
                continue;
            }
            // A wall that the base or a settled feature owns still closes the recess.
            List<Patch> patches = Stream.of(List.of(floor), walls, blends)
                    .flatMap(Collection::stream)
                    .filter(patch -> survey.isMillable(patch) && (!blends.contains(patch) || !isChamfer(survey, patch)))
                    .toList();
            if (patches.size() < 2
                    || walls.stream()
                            .anyMatch(wall -> wall.range(floor.axis()).max()
                                    <= floor.points().get(0).dot(floor.axis())
                                            + survey.part().margin())) {
                continue;
            }
            double size = survey.part().size();
            double cost = (open.isEmpty() ? CLOSED : OPEN)
                    + BEVELED_CORNER
                            * walls.stream()
                                    .filter(wall -> isChamfer(survey, wall))
                                    .count()
                    - TIE * floor.roughArea() / size / size;
            survey.offer(new Candidate(
                    patches,
                    cost,
                    () -> new FloorRecess(survey, floor, List.copyOf(walls), List.copyOf(blends), open).feature()));
        }
    }

    private static boolean isChamfer(Survey survey, Patch patch) {
        return survey.blend(patch).filter(blend -> !blend.round()).isPresent();
    }

    private static boolean rises(Survey survey, Border border) {
        return border.concave()
                || (border.smooth()
                        && (border.other().hollow()
                                || survey.blend(border.other())
                                        .filter(blend -> !blend.convex())
                                        .isPresent()));
    }

    private static boolean isFloorBlend(Survey survey, Patch floor, Border border) {
        return border.smooth()
                || (!survey.part().runsAlong(border.other(), floor.axis(), MOST_DRAFT)
                        && survey.blend(border.other()).isPresent());
    }

    /** Walks up from the floor's blends, through their corner patches, to the walls. */
    private static void addWallsAbove(Survey survey, Patch floor, Set<Patch> blends, Set<Patch> walls) {
        Deque<Patch> pending = new ArrayDeque<>(blends);
        while (!pending.isEmpty()) {
            Patch blend = pending.remove();
            double top = blend.range(floor.axis()).max() + survey.part().margin();
            for (Border border : blend.borders()) {
                Patch other = border.other();
                if (border.convex() || other.equals(floor) || blends.contains(other)) continue;
                if (survey.part().runsAlong(other, floor.axis(), MOST_DRAFT)
                        || other.range(floor.axis()).max() > top) {
                    walls.add(other);
                } else if (blends.add(other)) {
                    pending.add(other);
                }
            }
        }
    }
}
