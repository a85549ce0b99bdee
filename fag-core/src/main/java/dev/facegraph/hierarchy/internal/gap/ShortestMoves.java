package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.hierarchy.internal.gap.EndMoves.Stop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rule for a gap of any shape: the shortest move comes first, and any neighbor may meet any other. */
public final class ShortestMoves implements MoveRule {
    private static final SearchLimits THOROUGH = new SearchLimits(4, 2, 5000, 24);
    private static final SearchLimits BRIEF = new SearchLimits(2, 2, 1500, 8);
    private static final int NEAREST_STOPS = 12;

    private final SearchLimits limits;
    private final Gap gap;
    private final EndMoves moves;
    private final Map<LooseEnd, List<Stop>> stops = new HashMap<>();

    public ShortestMoves(Gap gap, EndMoves moves, boolean thorough) {
        this.limits = thorough ? THOROUGH : BRIEF;
        this.gap = gap;
        this.moves = moves;
    }

    @Override
    public SearchLimits limits() {
        return limits;
    }

    @Override
    public List<Move> next(List<LooseEnd> open) {
        OpenEnds others = new OpenEnds(open);
        List<Move> best = List.of();
        for (LooseEnd end : open) {
            List<Move> own = movesOf(end, others);
            if (own.isEmpty() && !awaitsPartner(end, open)) return own;
            if (!own.isEmpty()
                    && (best.isEmpty() || own.get(0).cost() < best.get(0).cost())) best = own;
        }
        return best;
    }

    /** Whether another end has a stop that an end can join, as it must where it only grazes the third neighbor. */
    private boolean awaitsPartner(LooseEnd end, List<LooseEnd> open) {
        OpenEnds waiting = new OpenEnds(List.of(end));
        return open.stream()
                .filter(other -> other.left == end.right || other.right == end.left)
                .flatMap(other -> stops.computeIfAbsent(other, this::nearestStops).stream())
                .flatMap(stop -> stop.opened().stream())
                .anyMatch(opened -> !moves.joins(opened, waiting).isEmpty());
    }

    private List<Move> movesOf(LooseEnd end, OpenEnds open) {
        List<Move> found = new ArrayList<>();
        double limit = Double.POSITIVE_INFINITY;
        for (EdgePiece join : moves.joins(end, open)) {
            found.add(new Move(join, List.of(), join.stretch().cost()));
            // An edge cannot pass over another on the same curve.
            if (join.from().kept != null && join.to().kept != null) {
                limit = Math.min(limit, join.stretch().length());
            }
        }
        for (Stop stop : stops.computeIfAbsent(end, this::nearestStops)) {
            // A vertex that no other end is heading for is a guess, and comes after all the others.
            double onward = gap.reach.diagonal();
            for (LooseEnd opened : stop.opened()) {
                for (EdgePiece join : moves.joins(opened, open)) {
                    onward = Math.min(onward, join.stretch().cost());
                }
            }
            found.add(
                    new Move(stop.piece(), stop.opened(), stop.piece().stretch().cost() + onward + gap.slack));
        }
        double longest = limit + gap.slack;
        found.removeIf(move -> move.piece().stretch().length() > longest);
        found.sort(Comparator.comparingDouble(Move::cost));
        return found;
    }

    private List<Stop> nearestStops(LooseEnd end) {
        List<Stop> all = moves.stops(end, gap.neighbors);
        return all.subList(0, Math.min(all.size(), NEAREST_STOPS));
    }
}
