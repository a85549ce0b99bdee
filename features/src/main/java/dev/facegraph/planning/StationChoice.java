package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Chooses the fewest stations that offer each task one of its options: a set cover, by branch and bound. Of equally
 * few, it takes those that turn the part over, and then those that the tasks like best.
 */
final class StationChoice {
    /** After this many steps the best cover so far stands. The first that is found is the greedy one. */
    private static final int MOST_STEPS = 5_000;

    private final List<Station> stations = new ArrayList<>();

    /** Each list of stations, by number and best first, and how many tasks have it. */
    private final Map<List<Integer>, Integer> wishes = new LinkedHashMap<>();

    private final Comparator<BitSet> better = Comparator.comparingInt(BitSet::cardinality)
            .thenComparing(chosen -> !turnsOver(chosen))
            .thenComparingInt(this::regret);
    private BitSet best = new BitSet();
    private int steps;

    private StationChoice(List<Task> tasks) {
        Map<Station, Integer> numbers = new LinkedHashMap<>();
        for (Task task : tasks) {
            wishes.merge(
                    task.options().stream()
                            .map(option -> numbers.computeIfAbsent(option.station(), key -> numbers.size()))
                            .toList(),
                    1,
                    Integer::sum);
        }
        stations.addAll(numbers.keySet());
        BitSet forced = new BitSet();
        wishes.keySet().stream().filter(wish -> wish.size() == 1).forEach(wish -> forced.set(wish.get(0)));
        best.set(0, stations.size());
        search(forced, List.copyOf(wishes.keySet()));
    }

    static Set<Station> fewest(List<Task> tasks) {
        StationChoice choice = new StationChoice(tasks);
        return choice.best.stream().mapToObj(choice.stations::get).collect(Collectors.toSet());
    }

    private void search(BitSet chosen, List<List<Integer>> wanted) {
        Cancellation.check();
        List<List<Integer>> open = wanted.stream()
                .filter(wish -> wish.stream().noneMatch(chosen::get))
                .toList();
        if (open.isEmpty()) {
            if (better.compare(chosen, best) < 0) best = (BitSet) chosen.clone();
            return;
        }
        List<Integer> choices = Collections.min(open, Comparator.comparingInt(List::size)).stream()
                .sorted(Comparator.comparingLong(station ->
                        -open.stream().filter(wish -> wish.contains(station)).count()))
                .toList();
        for (int station : choices) {
            if (chosen.cardinality() >= best.cardinality() || steps++ > MOST_STEPS) return;
            chosen.set(station);
            search(chosen, open);
            chosen.clear(station);
        }
    }

    /** A part that is turned over can be held by stock that the other set-up then faces off. */
    private boolean turnsOver(BitSet chosen) {
        List<Vec3> directions = chosen.stream()
                .mapToObj(station -> stations.get(station).direction())
                .toList();
        return directions.stream()
                .anyMatch(one ->
                        directions.stream().anyMatch(other -> one.plus(other).length() < Sample.LEVEL));
    }

    /** How many better options the tasks go without. */
    private int regret(BitSet chosen) {
        int regret = 0;
        for (Map.Entry<List<Integer>, Integer> wish : wishes.entrySet()) {
            regret += wish.getValue()
                    * (int) wish.getKey().stream()
                            .takeWhile(station -> !chosen.get(station))
                            .count();
        }
        return regret;
    }
}
