package dev.facegraph.recognition.family.edge;

import dev.facegraph.recognition.breaks.EdgeBreak;
import dev.facegraph.recognition.breaks.EdgeBreaks;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.survey.Survey;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Fillets and chamfers, patch by patch; {@link Chains} joins the chosen ones. */
public final class EdgeBreakFamily implements Family {
    @Override
    public void propose(Survey survey, Consumer<Candidate> offers) {
        Part part = survey.drawn();
        EdgeBreaks breaks = survey.breaks();
        Groups chains = new Groups(part.patches().size());
        for (Patch link : breaks.patches()) {
            EdgeBreak edge = breaks.of(link).orElseThrow();
            for (Patch other : link.neighbors()) {
                if (breaks.of(other).filter(edge::matches).isPresent()) chains.join(link.index(), other.index());
            }
            chains.join(link.index(), part.surfaceNumber(link));
        }
        // The links of a chain share the cost of one feature, though any of them may go to another.
        for (List<Patch> chain : chains.split(breaks.patches(), Patch::index)) {
            for (Patch link : chain) {
                EdgeBreak edge = breaks.of(link).orElseThrow();
                offers.accept(Candidate.link(List.of(link), cost(part, edge) / chain.size() + Prices.LINK, edge)
                        .with(certainty(part, edge)));
                List<Patch> stops = stops(link, edge);
                if (!stops.isEmpty()) {
                    offers.accept(Candidate.link(
                            Stream.concat(Stream.of(link), stops.stream()).toList(),
                            Math.min(Prices.STOPPED_BREAK, cost(part, edge) + Prices.STOP),
                            edge));
                }
            }
        }
    }

    /** The little faces at which an outside break stops short of the end of its edge. */
    private static List<Patch> stops(Patch link, EdgeBreak edge) {
        if (!edge.convex()) return List.of();
        return link.borders().stream()
                .filter(Border::concave)
                .map(Border::other)
                .distinct()
                .filter(stop -> stop.roughArea() <= edge.size() * edge.size()
                        && stop.neighbors().stream()
                                .allMatch(other ->
                                        other.equals(link) || edge.supports().contains(other)))
                .toList();
    }

    /** A large round or slope on a part that was never a block is its shape, unless it is even and on a square edge. */
    static Candidate.Certainty certainty(Part part, EdgeBreak edge) {
        List<Patch> planes = edge.supports().stream().filter(Patch::isPlane).toList();
        boolean square = edge.isEven()
                && planes.stream()
                        .anyMatch(plane -> part.tolerance()
                                .perpendicular(plane.axis(), planes.get(0).axis()));
        return edge.convex() && !square && edge.size() > Prices.LARGE_BREAK_SHARE * part.size()
                ? Candidate.Certainty.BY_STOCK
                : Candidate.Certainty.SEEN;
    }

    static double cost(Part part, EdgeBreak edge) {
        double largeness = Math.min(1, edge.size() / part.size() / Prices.LARGE_BREAK_SHARE);
        return Prices.SLIGHT_BREAK
                + (Prices.LARGE_BREAK - Prices.SLIGHT_BREAK) * largeness * largeness
                + (edge.isEven() ? 0 : Prices.UNEVEN_LEGS);
    }
}
