package dev.facegraph.recognition;

import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Patch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Picks the cheapest set of candidates, where leaving a patch unexplained has a price too. It is a weighted set cover,
 * solved by branch and bound in each group of rival candidates.
 */
final class Chooser {
    private static final double UNEXPLAINED = 4;
    /** A likely base patch goes to a plain feature, but not to a doubtful one. */
    private static final double LEFT_IN_BASE = 1.1;
    /** The price of a patch that two chosen features both lie on. */
    private static final double SHARED = 0.15;

    private static final int MOST_STEPS = 20_000;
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

    private Chooser(Survey survey, List<Candidate> rivals) {
        Map<Patch, Integer> numbers = new LinkedHashMap<>();
        for (Candidate candidate : rivals) {
            int[] patches = new int[candidate.patches().size()];
            for (int i = 0; i < patches.length; i++) {
                patches[i] = numbers.computeIfAbsent(candidate.patches().get(i), patch -> numbers.size());
            }
            options.add(new Option(candidate, patches));
        }
        options.sort(Comparator.comparingDouble(Option::share));
        price = new double[numbers.size()];
        numbers.forEach((patch, number) -> {
            price[number] = survey.isBase(patch) ? LEFT_IN_BASE : UNEXPLAINED;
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

    static List<Candidate> choose(Survey survey) {
        List<Candidate> offered = survey.offered();
        Groups groups = new Groups(survey.part().patches().size());
        for (Candidate candidate : offered) {
            for (Patch patch : candidate.patches()) {
                groups.join(patch.index(), candidate.patches().get(0).index());
            }
        }
        List<Candidate> chosen = new ArrayList<>();
        for (List<Candidate> rivals :
                groups.split(offered, candidate -> candidate.patches().get(0).index())) {
            Chooser chooser = new Chooser(survey, rivals);
            chooser.greedy();
            if (chooser.price.length <= MOST_PATCHES && rivals.size() > 1) {
                chooser.search(0, 0, Arrays.stream(chooser.share).sum());
            }
            chosen.addAll(chooser.best);
        }
        return chosen;
    }

    /** Takes the options that are cheapest for their size first, which also gives the search its first bound. */
    private void greedy() {
        List<Option> picked = new ArrayList<>();
        for (boolean overlapping : new boolean[] {false, true}) {
            for (Option option : options) {
                double gain = 0;
                int shared = 0;
                for (int patch : option.patches) {
                    gain += covers[patch] == 0 ? price[patch] : 0;
                    shared += covers[patch] == 0 ? 0 : 1;
                }
                double cost = option.candidate.cost() + SHARED * shared;
                if (gain <= cost || (shared > 0 && !overlapping)) continue;
                picked.add(option);
                for (int patch : option.patches) covers[patch]++;
            }
        }
        best = withoutRedundant(picked);
        least = best.stream().mapToDouble(Candidate::cost).sum();
        for (int patch = 0; patch < covers.length; patch++) {
            least += covers[patch] == 0 ? price[patch] : SHARED * (covers[patch] - 1);
        }
        Arrays.fill(covers, 0);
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
        if (spent + owed >= least - 1e-9 || steps++ > MOST_STEPS) return;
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
                cost += covers[member] > 0 ? SHARED : 0;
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
