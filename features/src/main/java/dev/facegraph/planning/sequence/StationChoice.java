package dev.facegraph.planning.sequence;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.planning.route.Alternatives;
import dev.facegraph.planning.route.Method;
import dev.facegraph.planning.route.Station;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the stations for which the time of all the work, and of setting up each station, is least. That is a
 * facility location problem, solved by dropping and exchanging stations for as long as it pays.
 */
final class StationChoice {
    /** What it counts if a part is not turned over, though the stock that held it must be faced off. */
    private static final double UNTURNED_MINUTES = 100;

    private final List<Station> stations = new ArrayList<>();
    private final List<List<Offer>> wishes = new ArrayList<>();
    private final double[] prices;
    private final int[] opposites;

    /** A method's stations by number, and its minutes. */
    private record Offer(int first, int second, double minutes) {}

    private StationChoice(List<Alternatives> all, ToDoubleFunction<Station> price, Predicate<Station> turnsOver) {
        Map<Station, Integer> numbers = new LinkedHashMap<>();

        Function<Method.Leg, Integer> number = leg -> numbers.computeIfAbsent(leg.station(), key -> numbers.size());
        for (Alternatives each : all) {
            wishes.add(each.methods().stream()
                    .map(method -> new Offer(
                            number.apply(method.legs().get(0)),
                            number.apply(method.legs().get(method.legs().size() - 1)),
                            method.minutes()))
                    .sorted(Comparator.comparingDouble(Offer::minutes))
                    .toList());
        }
        stations.addAll(numbers.keySet());
        prices = stations.stream().mapToDouble(price).toArray();
        opposites = stations.stream()
                .mapToInt(station -> IntStream.range(0, stations.size())
                        .filter(other -> stations.get(other).isOpposite(station) && turnsOver.test(station))
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    /** Takes the stations of which one and its opposite should be among those chosen; there may be none. */
    static List<Station> of(List<Alternatives> all, ToDoubleFunction<Station> price, Predicate<Station> turnsOver) {
        StationChoice choice = new StationChoice(all, price, turnsOver);
        return choice.search().stream().mapToObj(choice.stations::get).toList();
    }

    private BitSet search() {
        BitSet chosen = new BitSet();
        chosen.set(0, stations.size());
        while (true) {
            Optional<BitSet> better = best(chosen, dropping(chosen));
            if (better.isEmpty()) better = best(chosen, exchanging(chosen));
            if (better.isEmpty()) return chosen;
            chosen = better.get();
        }
    }

    private static Stream<BitSet> dropping(BitSet chosen) {
        return chosen.stream().mapToObj(station -> flipped(chosen, station));
    }

    /** One station more, and then as many fewer as pays. */
    private Stream<BitSet> exchanging(BitSet chosen) {
        return IntStream.range(0, stations.size())
                .filter(station -> !chosen.get(station))
                .mapToObj(added -> {
                    BitSet trial = flipped(chosen, added);
                    for (int station : chosen.stream().toArray()) {
                        if (total(flipped(trial, station)) < total(trial)) trial.clear(station);
                    }
                    return trial;
                });
    }

    private static BitSet flipped(BitSet chosen, int station) {
        BitSet other = (BitSet) chosen.clone();
        other.flip(station);
        return other;
    }

    /** Of equal trials the last is taken, which keeps the stations that were asked for first. */
    private Optional<BitSet> best(BitSet chosen, Stream<BitSet> trials) {
        double least = total(chosen) - 1e-6;
        BitSet best = null;
        for (BitSet trial : trials.toList()) {
            Cancellation.check();
            double total = total(trial);
            if (total < least + (best == null ? 0 : 1e-7)) {
                least = total;
                best = trial;
            }
        }
        return Optional.ofNullable(best);
    }

    private double total(BitSet chosen) {
        double total = chosen.stream().mapToDouble(station -> prices[station]).sum();
        if (chosen.stream().noneMatch(station -> opposites[station] >= 0 && chosen.get(opposites[station]))) {
            total += UNTURNED_MINUTES;
        }
        for (List<Offer> offers : wishes) {
            total += cheapest(offers, chosen);
            if (!Double.isFinite(total)) break;
        }
        return total;
    }

    private static double cheapest(List<Offer> offers, BitSet chosen) {
        for (Offer offer : offers) {
            if (chosen.get(offer.first) && chosen.get(offer.second)) return offer.minutes;
        }
        return Double.POSITIVE_INFINITY;
    }
}
