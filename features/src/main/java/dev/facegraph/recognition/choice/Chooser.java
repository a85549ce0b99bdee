package dev.facegraph.recognition.choice;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Patch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Picks the cheapest set of candidates, where leaving a patch unexplained has a price too. It is a weighted set cover,
 * solved by branch and bound in each group of rival candidates.
 */
public final class Chooser {

    private static final int MOST_STEPS = 20_000;
    private static final int MOST_RETRIES = 40;
    private static final double ROUNDING = 1e-9;
    /** Larger groups are settled greedily. */
    private static final int MOST_PATCHES = 300;

    private final List<Option> options = new ArrayList<>();
    private final List<List<Option>> byPatch = new ArrayList<>();
    private final double[] price;
    /** The least that each patch can add to the total. */
    private final double[] share;

    private final int[] order;
    private final int[] covers;
    private final Deque<Candidate> taken = new ArrayDeque<>();
    private List<Candidate> best = List.of();
    private double least = Double.POSITIVE_INFINITY;
    private int steps;

    private static final class Option {
        final Candidate candidate;
        final int[] patches;

        Option(Candidate candidate, int[] patches) {
            this.candidate = candidate;
            this.patches = patches;
        }

        double share() {
            return candidate.cost() / patches.length;
        }
    }

    private Chooser(List<Candidate> rivals, ToDoubleFunction<Patch> left) {
        Map<Patch, Integer> numbers = new LinkedHashMap<>();
        for (Candidate candidate : rivals) {
            List<Patch> explained = candidate.explained();
            int[] patches = new int[explained.size()];
            for (int i = 0; i < patches.length; i++) {
                patches[i] = numbers.computeIfAbsent(explained.get(i), patch -> numbers.size());
            }
            options.add(new Option(candidate, patches));
        }
        options.sort(Comparator.comparingDouble(Option::share));
        price = new double[numbers.size()];
        numbers.forEach((patch, number) -> {
            price[number] = left.applyAsDouble(patch);
            byPatch.add(new ArrayList<>());
        });
        share = price.clone();
        for (Option option : options) {
            for (int patch : option.patches) {
                byPatch.get(patch).add(option);
                share[patch] = Math.min(share[patch], option.share());
            }
        }
        order = IntStream.range(0, price.length)
                .boxed()
                .sorted(Comparator.comparingInt(patch -> byPatch.get(patch).size()))
                .mapToInt(patch -> patch)
                .toArray();
        covers = new int[price.length];
    }

    /** The chosen candidates, and their cost together with that of the patches that they leave. */
    public record Choice(List<Candidate> chosen, double cost) {}

    /**
     * Chooses among the candidates for a part's patches.
     *
     * @param left the price of leaving a patch to no candidate
     */
    public static Choice choose(List<Patch> patches, List<Candidate> offered, ToDoubleFunction<Patch> left) {
        double[] prices = new double[patches.size()];
        for (Patch patch : patches) prices[patch.index()] = left.applyAsDouble(patch);
        Groups groups = new Groups(patches.size());
        List<Candidate> useful = new ArrayList<>();
        BitSet contested = new BitSet();
        for (Candidate candidate : offered) {
            List<Patch> explained = candidate.explained();
            double saved = 0;
            for (Patch patch : explained) saved += prices[patch.index()];
            if (saved <= candidate.cost()) continue;
            useful.add(candidate);
            for (Patch patch : explained) {
                groups.join(patch.index(), explained.get(0).index());
                contested.set(patch.index());
            }
        }
        double cost = 0;
        for (Patch patch : patches) cost += contested.get(patch.index()) ? 0 : prices[patch.index()];
        List<Candidate> chosen = new ArrayList<>();
        for (List<Candidate> rivals :
                groups.split(useful, candidate -> candidate.patches().get(0).index())) {
            Cancellation.check();
            Chooser chooser = new Chooser(rivals, patch -> prices[patch.index()]);
            chooser.estimate();
            if (chooser.price.length <= MOST_PATCHES && rivals.size() > 1) {
                chooser.search(0, 0, Arrays.stream(chooser.share).sum());
            }
            chosen.addAll(chooser.best);
            cost += chooser.least;
        }
        return new Choice(chosen, cost);
    }

    /**
     * Finds a good choice quickly, which is also the search's first bound. A dear candidate with many patches looks
     * cheap for its size, so the choice is made again without each such one in turn.
     */
    private void estimate() {
        Set<Candidate> banned = new HashSet<>();
        greedy(banned);
        Set<Candidate> tried = new HashSet<>();
        while (options.size() > 1 && tried.size() < MOST_RETRIES) {
            Optional<Candidate> dearest = best.stream()
                    .filter(candidate -> candidate.cost() > Prices.PAD && !tried.contains(candidate))
                    .max(Comparator.comparingDouble(Candidate::cost));
            if (dearest.isEmpty()) return;
            tried.add(dearest.get());
            banned.add(dearest.get());
            if (!greedy(banned)) banned.remove(dearest.get());
        }
    }

    /** Takes the options that are cheapest for their size first, and tells whether that gave the best choice so far. */
    private boolean greedy(Set<Candidate> banned) {
        boolean improved = false;
        for (boolean sharingAtOnce : new boolean[] {false, true}) {
            List<Option> picked = new ArrayList<>();
            if (!sharingAtOnce) pick(banned, false, picked);
            pick(banned, true, picked);
            List<Candidate> choice = withoutRedundant(picked);
            double cost = choice.stream().mapToDouble(Candidate::cost).sum();
            for (int patch = 0; patch < covers.length; patch++) {
                cost += covers[patch] == 0 ? price[patch] : Prices.SHARED * (covers[patch] - 1);
            }
            Arrays.fill(covers, 0);
            if (cost < least) {
                least = cost;
                best = choice;
                improved = true;
            }
        }
        return improved;
    }

    private void pick(Set<Candidate> banned, boolean sharing, List<Option> picked) {
        for (Option option : options) {
            double gain = 0;
            int shared = 0;
            for (int patch : option.patches) {
                gain += covers[patch] == 0 ? price[patch] : 0;
                shared += covers[patch] == 0 ? 0 : 1;
            }
            if (gain <= option.candidate.cost() + Prices.SHARED * shared
                    || (shared > 0 && !sharing)
                    || banned.contains(option.candidate)) {
                continue;
            }
            picked.add(option);
            for (int patch : option.patches) covers[patch]++;
        }
    }

    /** An early pick is not needed if later ones, taken for other patches, cover all of it. */
    private List<Candidate> withoutRedundant(List<Option> picked) {
        List<Candidate> kept = new ArrayList<>();
        for (Option option : picked) {
            boolean needed = false;
            for (int patch : option.patches) needed |= covers[patch] == 1;
            if (needed) {
                kept.add(option.candidate);
            } else {
                for (int patch : option.patches) covers[patch]--;
            }
        }
        return kept;
    }

    private void search(int from, double spent, double owed) {
        if (spent + owed >= least - ROUNDING || steps++ > MOST_STEPS) return;
        int next = from;
        while (next < order.length && covers[order[next]] > 0) next++;
        if (next == order.length) {
            least = spent;
            best = List.copyOf(taken);
            return;
        }
        int patch = order[next];
        for (Option option : byPatch.get(patch)) {
            double cost = option.candidate.cost();
            double paid = 0;
            for (int member : option.patches) {
                cost += covers[member] > 0 ? Prices.SHARED : 0;
                paid += covers[member]++ > 0 ? 0 : share[member];
            }
            taken.addLast(option.candidate);
            search(next + 1, spent + cost, owed - paid);
            taken.removeLast();
            for (int member : option.patches) covers[member]--;
        }
        covers[patch]++;
        search(next + 1, spent + price[patch], owed - share[patch]);
        covers[patch]--;
    }
}
