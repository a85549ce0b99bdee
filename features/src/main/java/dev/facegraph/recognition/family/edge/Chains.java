package dev.facegraph.recognition.family.edge;

import dev.facegraph.recognition.breaks.EdgeBreak;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.survey.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins the chosen links of one size into chains, across corner patches and across the cuts that interrupt them. */
public final class Chains {
    /** The legs of one chamfer change by at most this factor from link to link. */
    private static final double MOST_CHANGE = 2;

    private Chains() {}

    /** Returns the candidates with each chain as one. */
    public static List<Candidate> join(Survey survey, List<Candidate> chosen) {
        Part part = survey.drawn();
        List<Candidate> result = new ArrayList<>();
        List<Candidate> links = new ArrayList<>();
        for (Candidate candidate : chosen) (candidate.link().isPresent() ? links : result).add(candidate);
        Map<Patch, Integer> linkOf = new HashMap<>();
        for (int i = 0; i < links.size(); i++) {
            for (Patch patch : links.get(i).patches()) linkOf.put(patch, i);
        }
        Groups chains = new Groups(links.size());
        Map<Set<Integer>, Integer> byEdge = new HashMap<>();
        for (int i = 0; i < links.size(); i++) {
            EdgeBreak edge = edge(links.get(i));
            for (Patch patch : links.get(i).patches()) {
                for (Border border : patch.borders()) {
                    Integer other = linkOf.get(border.other());
                    if (other != null && continues(patch, edge, border, edge(links.get(other)))) chains.join(i, other);
                }
            }
            // Pieces between the same two surfaces lie on one edge, unless two cylinders meet in several.
            Set<Integer> surfaces =
                    edge.supports().stream().map(part::surfaceNumber).collect(Collectors.toSet());
            Integer known = surfaces.size() == 2 ? byEdge.putIfAbsent(surfaces, i) : null;
            if (known != null
                    && edge.matches(edge(links.get(known)))
                    && part.sameSurface(
                            links.get(known).patches().get(0),
                            links.get(i).patches().get(0))) {
                chains.join(i, known);
            }
        }
        for (List<Integer> numbers :
                chains.split(IntStream.range(0, links.size()).boxed().toList(), link -> link)) {
            List<Candidate> chain = numbers.stream().map(links::get).toList();
            Candidate longest = Collections.max(
                    chain,
                    Comparator.<Candidate, Boolean>comparing(link ->
                                    !survey.breaks().isCorner(link.patches().get(0)))
                            .thenComparing(link -> link.patches().get(0).kind() != Patch.Kind.FREE)
                            .thenComparingDouble(link -> Patch.area(link.patches())));
            result.add(Candidate.link(
                            chain.stream()
                                    .flatMap(link -> link.patches().stream())
                                    .toList(),
                            longest.cost(),
                            edge(longest))
                    .with(longest.certainty()));
        }
        return result;
    }

    private static EdgeBreak edge(Candidate link) {
        return link.link().orElseThrow();
    }

    /**
     * Links of one size go on into each other, unless they are two rounds side by side, as on the top of a rib. A
     * chamfer whose legs change with the faces that it runs along goes on smoothly too.
     */
    private static boolean continues(Patch patch, EdgeBreak edge, Border border, EdgeBreak next) {
        if (edge.matches(next)) return !(patch.isCylinder() && border.other().isCylinder() && border.straight());
        boolean varying = patch.kind() == Patch.Kind.FREE || border.other().kind() == Patch.Kind.FREE;
        return varying
                && !edge.round()
                && !next.round()
                && edge.convex() == next.convex()
                && !next.isFlankedBy(border)
                && Math.max(edge.size(), next.size()) <= MOST_CHANGE * Math.min(edge.size(), next.size());
    }
}
