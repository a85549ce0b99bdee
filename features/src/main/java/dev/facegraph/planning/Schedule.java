package dev.facegraph.planning;

import dev.facegraph.geometry.internal.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** Sorts the precedence graph into set-ups, with few tool changes in each. */
final class Schedule {
    private final Graph<Work.Step, DefaultEdge> graph;
    private final Material material;
    private final Map<Work.Step, Integer> numbers = new HashMap<>();
    private final Map<Station, List<Work.Step>> waiting = new LinkedHashMap<>();

    Schedule(Graph<Work.Step, DefaultEdge> graph, Material material) {
        this.graph = graph;
        this.material = material;
        graph.vertexSet()
                .forEach(step -> waiting.computeIfAbsent(step.work.station, key -> new ArrayList<>())
                        .add(step));
    }

    /** Takes the factor by which the cuts' volumes are scaled. */
    List<Setup> setups(double volumeScale) {
        List<Setup> setups = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Station station = nextStation();
            List<Operation> operations = new ArrayList<>();
            for (Work.Step step : run(station)) {
                numbers.put(step, numbers.size() + 1);
                operations.add(operation(step, step.cut.withVolume(volumeScale * step.cut.volume())));
            }
            setups.add(new Setup("setup-" + (setups.size() + 1), station, operations));
            waiting.values().forEach(steps -> steps.removeIf(numbers::containsKey));
            waiting.values().removeIf(List::isEmpty);
        }
        return setups;
    }

    /**
     * Of the stations that can do all their work now, the one that removes most, while there is most to hold. Failing
     * that, the one that starts the longest chain of set-ups.
     */
    private Station nextStation() {
        boolean turning = waiting.keySet().stream().anyMatch(Station::isLathe);
        List<Station> candidates = waiting.keySet().stream()
                .filter(station -> station.isLathe() == turning)
                .sorted(Comparator.comparingDouble(station -> -Math.rint(stepsOf(station).stream()
                        .mapToDouble(step -> step.cut.volume())
                        .sum())))
                .toList();
        for (Station station : candidates) {
            boolean free = stepsOf(station).stream()
                    .flatMap(step -> Graphs.predecessorListOf(graph, step).stream())
                    .allMatch(before -> numbers.containsKey(before) || before.work.station.equals(station));
            if (free) return station;
        }
        Map<Work.Step, Integer> moves = movesAfter();
        return Collections.max(
                candidates,
                Comparator.comparingInt(station -> run(station).stream()
                        .mapToInt(step -> moves.getOrDefault(step, 0))
                        .max()
                        .orElse(-1)));
    }

    /** For each step, the most changes of station on any chain of steps that waits for it. */
    private Map<Work.Step, Integer> movesAfter() {
        Map<Work.Step, Integer> moves = new HashMap<>();
        new TopologicalOrderIterator<>(new EdgeReversedGraph<>(graph)).forEachRemaining(step -> {
            for (Work.Step next : Graphs.successorListOf(graph, step)) {
                moves.merge(
                        step,
                        moves.getOrDefault(next, 0) + (next.work.station.equals(step.work.station) ? 0 : 1),
                        Math::max);
            }
        });
        return moves;
    }

    private List<Work.Step> stepsOf(Station station) {
        return waiting.getOrDefault(station, List.of());
    }

    /** All that a station can do now: by kind of operation, and staying with a tool for as long as it has work. */
    private List<Work.Step> run(Station station) {
        Map<Work.Step, Long> unmet = new HashMap<>();
        Map<Batch, Deque<Work.Step>> ready = new TreeMap<>(Batch.ORDER);
        for (Work.Step step : stepsOf(station)) {
            long count = Graphs.predecessorListOf(graph, step).stream()
                    .filter(before -> !numbers.containsKey(before))
                    .count();
            unmet.put(step, count);
            if (count == 0) offer(ready, step);
        }
        List<Work.Step> order = new ArrayList<>();
        while (!ready.isEmpty()) {
            Cancellation.check();
            Batch batch = nextBatch(ready.keySet(), order);
            Deque<Work.Step> queue = Objects.requireNonNull(ready.get(batch));
            while (!queue.isEmpty()) {
                Work.Step step = queue.remove();
                order.add(step);
                for (Work.Step next : Graphs.successorListOf(graph, step)) {
                    if (unmet.containsKey(next) && unmet.merge(next, -1L, Long::sum) == 0) offer(ready, next);
                }
            }
            ready.remove(batch);
        }
        return order;
    }

    private static Batch nextBatch(Set<Batch> ready, List<Work.Step> done) {
        Batch first = ready.iterator().next();
        if (done.isEmpty()) return first;
        Tool loaded = done.get(done.size() - 1).cut.tool();
        boolean roughing = first.kind().compareTo(Operation.Kind.ROUGH_MILL) <= 0;
        return ready.stream()
                .filter(batch -> batch.tool().equals(loaded) && (!roughing || batch.kind() == first.kind()))
                .findFirst()
                .orElse(first);
    }

    private static void offer(Map<Batch, Deque<Work.Step>> ready, Work.Step step) {
        ready.computeIfAbsent(new Batch(step.cut.kind(), step.cut.tool()), key -> new ArrayDeque<>())
                .add(step);
    }

    private record Batch(Operation.Kind kind, Tool tool) {
        static final Comparator<Batch> ORDER = Comparator.comparing(Batch::kind)
                .thenComparingDouble(batch -> -batch.tool().diameter())
                .thenComparing(batch -> batch.tool().id());
    }

    private Operation operation(Work.Step step, Cut cut) {
        List<String> after = Graphs.predecessorListOf(graph, step).stream()
                .map(numbers::get)
                .sorted()
                .map(number -> "op-" + number)
                .toList();
        return new Operation(
                "op-" + numbers.size(),
                cut,
                Findings.id(step.work.feature),
                after,
                Timing.minutes(cut, step.work.station, material));
    }
}
