package dev.facegraph.planning.sequence;

import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.Station;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts the steps of a set-up in working order: by stage, and within a stage by tool, so that few are changed. */
public final class StepOrder {
    private static final List<Operation.Kind> STAGES = List.of(
            Operation.Kind.FACE,
            Operation.Kind.ROUGH_TURN,
            Operation.Kind.ROUGH_MILL,
            Operation.Kind.FINISH_MILL,
            Operation.Kind.UNDERCUT,
            Operation.Kind.SPOT,
            Operation.Kind.DRILL,
            Operation.Kind.COUNTERBORE,
            Operation.Kind.BORE,
            Operation.Kind.FINISH_TURN,
            Operation.Kind.GROOVE,
            Operation.Kind.COUNTERSINK,
            Operation.Kind.CHAMFER,
            Operation.Kind.REAM,
            Operation.Kind.TAP,
            Operation.Kind.THREAD,
            Operation.Kind.KNURL,
            Operation.Kind.ENGRAVE,
            Operation.Kind.SAW,
            Operation.Kind.EDM,
            Operation.Kind.PART_OFF);

    /** Room between stages for the steps that must follow others of their hole, or of a hole that they cross. */
    private static final int ROUNDS = 1000;

    private StepOrder() {}

    /** Joins the steps that are alike and sorts them. Those of one hole keep the order in which they are given. */
    public static List<RouteStep> of(List<RouteStep> given, List<Station> stations) {
        List<RouteStep> steps = joined(given);
        IdentityHashMap<RouteStep, Integer> ranks = new IdentityHashMap<>();
        Map<String, List<RouteStep>> holes = new LinkedHashMap<>();
        for (RouteStep step : steps) {
            ranks.put(step, ROUNDS * STAGES.indexOf(step.cut().kind()));
            boolean starter = step.cut().note().equals(Cut.STARTER);
            if (step.feature() instanceof Hole hole && !starter) {
                holes.computeIfAbsent(hole.id(), id -> new ArrayList<>()).add(step);
            }
        }
        // A drill wanders where it meets a hollow, so of two crossing holes the deeper goes first.
        Map<String, Integer> drilled = new HashMap<>();
        holes.values().stream()
                .sorted(Comparator.comparingDouble(own -> -depth(own.get(0))))
                .forEach(own -> rank(own, stations, ranks, drilled));
        steps.sort(Comparator.comparing((RouteStep step) -> step.cut().kind() == Operation.Kind.PART_OFF)
                .thenComparing(step -> !step.station().isLathe())
                .thenComparing(ranks::get)
                .thenComparingDouble(step -> -step.cut().tool().diameter())
                .thenComparing(step -> step.cut().tool().id())
                .thenComparingInt(step -> stations.indexOf(step.station())));
        return steps;
    }

    private static double depth(RouteStep step) {
        return step.feature() instanceof Hole hole ? hole.depth() : 0;
    }

    private static void rank(
            List<RouteStep> own,
            List<Station> stations,
            IdentityHashMap<RouteStep, Integer> ranks,
            Map<String, Integer> drilled) {
        Feature hole = Objects.requireNonNull(own.get(0).feature());
        int crossed = hole.crosses().stream()
                .mapToInt(id -> drilled.getOrDefault(id, -1))
                .max()
                .orElse(-1);
        int last = -1;
        for (RouteStep step : own.stream()
                .sorted(Comparator.comparingInt(each -> stations.indexOf(each.station())))
                .toList()) {
            boolean drills = step.cut().kind() == Operation.Kind.DRILL;
            last = Math.max(ranks.getOrDefault(step, 0), Math.max(last, drills ? crossed : -1) + 1);
            ranks.put(step, last);
            if (drills) drilled.put(hole.id(), last);
        }
    }

    private static List<RouteStep> joined(List<RouteStep> steps) {
        record Key(@Nullable String feature, Station station, Operation.Kind kind, Tool tool, String note) {}
        Map<Key, List<RouteStep>> alike = new LinkedHashMap<>();
        for (RouteStep step : steps) {
            alike.computeIfAbsent(
                            new Key(
                                    step.featureId(),
                                    step.station(),
                                    step.cut().kind(),
                                    step.cut().tool(),
                                    step.cut().note()),
                            key -> new ArrayList<>())
                    .add(step);
        }
        List<RouteStep> joined = new ArrayList<>();
        for (List<RouteStep> same : alike.values()) {
            joined.add(new RouteStep(
                    same.get(0).feature(),
                    same.get(0).station(),
                    Cut.joined(same.stream().map(RouteStep::cut).toList())));
        }
        return joined;
    }
}
