package dev.facegraph.recognition.family.raised;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Handle;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Decomposition;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What rises from hole loops: a boss or a rib on one of them, a handle between two or more. */
public final class ProtrusionFamily implements Family {
    @Override
    public void propose(Survey survey) {
        Map<Patch, Set<Integer>> wallsRoundHosts = new HashMap<>();
        for (Decomposition.Component component : survey.decomposition().components()) {
            if (!component.protrudes()) continue;
            Set<Patch> walls = new LinkedHashSet<>();
            for (Decomposition.Seat seat : component.seats()) walls.addAll(walls(survey, seat));
            if (walls.isEmpty() || !walls.stream().allMatch(survey::isMillable)) continue;
            if (isLeftStanding(survey, component, walls, wallsRoundHosts)) continue;
            Set<Patch> patches = new LinkedHashSet<>(walls);
            for (Patch patch : component.patches()) {
                if (survey.isMillable(patch)
                        && survey.blend(patch).isEmpty()
                        && (component.seats().size() > 1 ? !isBore(patch) : !isSunk(survey, patch, walls))) {
                    patches.add(patch);
                }
            }
            Decomposition.Seat seat = component.seats().get(0);
            survey.part().lift(component.patches());
            survey.settle(new Candidate(
                    List.copyOf(patches),
                    Candidate.PLAIN,
                    () -> component.seats().size() > 1
                            ? handle(survey.part(), component.seats(), patches)
                            : Bosses.describe(
                                    survey,
                                    walls,
                                    patches,
                                    seat.rim().borders(),
                                    up(survey.part(), seat, walls, patches),
                                    "It rises from a hole loop of one face, a cut node of the graph.")));
        }
    }

    /**
     * Whether it is what crossing slots have left of a block: its top is the block's, and each of its walls goes on in
     * a wall at the edge of the floor that it stands on.
     */
    private static boolean isLeftStanding(
            Survey survey,
            Decomposition.Component component,
            Set<Patch> walls,
            Map<Patch, Set<Integer>> wallsRoundHosts) {
        if (!survey.base().isBlock() || component.patches().stream().noneMatch(survey::isBase)) return false;
        Part part = survey.part();
        Set<Integer> outer = wallsRoundHosts.computeIfAbsent(
                component.seats().get(0).host(),
                host -> host.outerBorders().stream()
                        .filter(Border::concave)
                        .map(border -> part.surfaceNumber(border.other()))
                        .collect(Collectors.toSet()));
        return walls.stream().allMatch(wall -> wall.isPlane() && outer.contains(part.surfaceNumber(wall)));
    }

    /** The patches that stand on a seat, or on the blend round its foot. */
    private static Set<Patch> walls(Survey survey, Decomposition.Seat seat) {
        Set<Patch> foot = new LinkedHashSet<>();
        seat.rim().borders().forEach(border -> foot.add(border.other()));
        Set<Patch> walls = new LinkedHashSet<>();
        for (Patch patch : foot) {
            if (survey.blend(patch).filter(blend -> !blend.convex()).isEmpty()
                    || survey.part()
                            .runsAlong(patch, seat.host().normal(patch.points().get(0)), Bosses.MOST_DRAFT)) {
                walls.add(patch);
                continue;
            }
            patch.borders().stream()
                    .filter(border -> !border.convex())
                    .map(Border::other)
                    .filter(other -> !other.equals(seat.host()) && !foot.contains(other))
                    .forEach(walls::add);
        }
        return walls;
    }

    private static boolean isBore(Patch patch) {
        return patch.hollow() && patch.borders().stream().noneMatch(Border::smooth);
    }

    /** Whether a patch was cut into the protrusion, and so is another feature's. */
    private static boolean isSunk(Survey survey, Patch patch, Set<Patch> walls) {
        if (!patch.isPlane() && patch.kind() != Patch.Kind.FREE) return patch.hollow();
        return patch.outerBorders().stream()
                .anyMatch(border -> !walls.contains(border.other())
                        && (border.other().isPlane() || border.other().hollow())
                        && (border.concave()
                                || (border.smooth()
                                        && border.other().hollow()
                                        && survey.blend(border.other()).isPresent())));
    }

    private static Vec3 up(Part part, Decomposition.Seat seat, Set<Patch> walls, Set<Patch> patches) {
        Vec3 normal = seat.normal();
        List<Vec3> ways = new ArrayList<>(seat.host().isPlane() ? List.of(normal) : List.of());
        patches.stream()
                .sorted(Comparator.comparingDouble(patch -> -patch.roughArea()))
                .filter(patch -> patch.isPlane() || patch.hasAxis())
                .limit(8)
                .forEach(patch -> ways.add(patch.axis().times(patch.axis().dot(normal) < 0 ? -1 : 1)));
        return ways.stream()
                .filter(way -> way.dot(normal) > 0.2
                        && walls.stream().allMatch(wall -> part.runsAlong(wall, way, Bosses.MOST_DRAFT)))
                .findFirst()
                .orElse(normal);
    }

    private static Feature handle(Part part, List<Decomposition.Seat> seats, Set<Patch> patches) {
        List<Vec3> feet = seats.stream().map(seat -> mean(seat.points())).toList();
        Vec3 up = seats.stream()
                .map(Decomposition.Seat::normal)
                .min(Comparator.comparingDouble(
                        normal -> Ranges.over(patches, normal).length()))
                .orElseThrow();
        return new Handle(Details.builder(Part.facesOf(patches), mean(feet), up.negate())
                .dimension(Dimension.LENGTH, feet.get(0).distance(feet.get(1)))
                .dimension(Dimension.HEIGHT, part.extent(patches, up).length())
                .because("It rises from " + seats.size()
                        + " hole loops, whose faces separate it from the rest of the graph.")
                .build());
    }

    private static Vec3 mean(List<Vec3> points) {
        return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
    }
}
