package dev.facegraph.recognition.pattern;

import dev.facegraph.geometry.internal.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Shares out the points of a site among arrangements, the largest first. A point may be left in none. */
public final class Arrangements {
    /** Trying every point as the start of an arrangement only pays while they are few. */
    private static final int MOST_TO_SPLIT = 200;

    private static final Comparator<Arrangement> BEST_FIRST = Comparator.<Arrangement>comparingInt(
                    found -> -found.members().size())
            .thenComparingInt(Arrangement::vacancies)
            .thenComparing(found -> !found.round())
            .thenComparingDouble(found -> found.pitches().get(0).floatValue());

    private Arrangements() {}

    public static List<Arrangement> of(Site site) {
        Set<Integer> left = new LinkedHashSet<>(
                IntStream.range(0, site.points().size()).boxed().toList());
        List<Arrangement> chosen = new ArrayList<>();
        while (left.size() >= Arrangement.LEAST_MEMBERS) {
            Cancellation.check();
            List<Integer> among = List.copyOf(left);
            boolean thorough = among.size() <= MOST_TO_SPLIT;
            List<Arrangement> found = new ArrayList<>(new BoltCircles(site, among).find(thorough));
            found.addAll(new Lattices(site, among).find(thorough));
            if (found.isEmpty()) break;
            found.sort(BEST_FIRST);
            for (Arrangement next : found) {
                if (!left.containsAll(next.members())) continue;
                chosen.add(next);
                next.members().forEach(left::remove);
            }
        }
        return chosen;
    }
}
