package dev.facegraph.recognition.family;

import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Patch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Joins chosen blends of one size into chains, and gives the chains their corner patches. */
public final class BlendChains {
    private BlendChains() {}

    /** Returns the candidates with their blends joined. Corner patches are taken out of {@code spare}. */
    public static List<Candidate> join(Survey survey, List<Candidate> chosen, Set<Patch> spare) {
        List<Candidate> result = new ArrayList<>();
        List<Candidate> links = new ArrayList<>();
        for (Candidate candidate : chosen) (candidate.description() instanceof Blend ? links : result).add(candidate);
        Map<Patch, Integer> linkOf = new HashMap<>();
        for (int i = 0; i < links.size(); i++) {
            for (Patch patch : links.get(i).patches()) linkOf.put(patch, i);
        }
        Groups chains = new Groups(links.size());
        List<List<Patch>> members = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            members.add(new ArrayList<>(links.get(i).patches()));
            for (Patch patch : links.get(i).patches()) {
                for (Border border : patch.borders()) {
                    Integer other = linkOf.get(border.other());
                    if (other != null
                            && blend(links.get(i)).matches(blend(links.get(other)))
                            && continues(patch, border)) {
                        chains.join(i, other);
                    }
                }
            }
        }
        for (Patch patch : List.copyOf(spare)) {
            List<Integer> around = patch.borders().stream()
                    .map(Border::other)
                    .distinct()
                    .filter(linkOf::containsKey)
                    .map(linkOf::get)
                    .toList();
            if (isCorner(
                    survey,
                    patch,
                    around.stream().map(link -> blend(links.get(link))).toList())) {
                spare.remove(patch);
                int host = Collections.max(
                        around,
                        Comparator.comparingDouble(
                                link -> blend(links.get(link)).size()));
                members.get(host).add(patch);
                around.stream()
                        .filter(link -> blend(links.get(link)).matches(blend(links.get(host))))
                        .forEach(link -> chains.join(link, host));
            }
        }
        for (List<Integer> chain :
                chains.split(IntStream.range(0, links.size()).boxed().toList(), link -> link)) {
            int longest = Collections.max(
                    chain,
                    Comparator.comparingDouble(
                            link -> links.get(link).patches().get(0).roughArea()));
            result.add(new Candidate(
                    chain.stream().flatMap(link -> members.get(link).stream()).toList(),
                    Candidate.PLAIN,
                    links.get(longest).description()));
        }
        return result;
    }

    private static Blend blend(Candidate link) {
        return (Blend) link.description();
    }

    /** Two rounds that lie side by side, as on the top of a rib, are chains of their own. */
    private static boolean continues(Patch patch, Border border) {
        return !(patch.isCylinder() && border.other().isCylinder() && border.straight());
    }

    /** A corner patch lies where blends end, and is about their size. */
    private static boolean isCorner(Survey survey, Patch patch, List<Blend> around) {
        if (around.size() < 2 || survey.base().sure().contains(patch)) return false;
        double size = around.stream().mapToDouble(Blend::size).max().orElseThrow();
        boolean small = patch.points().stream()
                .allMatch(point -> point.distance(patch.points().get(0)) < 4 * size);
        boolean round = around.stream().allMatch(Blend::round);
        return small
                && (round
                        ? !patch.isPlane()
                        : !survey.base()
                                        .stock()
                                        .alignedWith(patch.axis(), survey.part().tolerance())
                                && patch.borders().size() <= 2 * around.size());
    }
}
