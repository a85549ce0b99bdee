package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.hierarchy.internal.gap.EndMoves.Stop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rule for chamfers and fillets, whose faces show where the new edges belong. The edges that end at them are
 * extended first, which gives the corners. New edges then run from corner to corner over the removed faces, however much
 * shorter the way across a slot would be. An end with no move waits: where a chain runs from a flat on to a radius, the
 * two only graze, and the corner between them comes from the edge that parts them.
 */
public final class BlendMoves implements MoveRule {
    private static final int MOST_DEPARTURES = 1;

    private final Gap gap;
    private final EndMoves moves;
    private final BlendStrips strips;
    private final Map<LooseEnd, List<Move>> stops = new HashMap<>();
    private final Map<EdgePiece, Move> joins = new HashMap<>();

    /** Kinds of move, from the surest on. Length only decides within a kind. */
    private enum Rank {
        EXTENSION,
        JOIN_OVER_STRIP,
        STOP_OVER_STRIP,
        JOIN_ELSEWHERE,
        GUESS
    }

    private BlendMoves(Gap gap, EndMoves moves, BlendStrips strips) {
        this.gap = gap;
        this.moves = moves;
        this.strips = strips;
    }

    /** The rule, if the removed faces have the shape of blends. */
    public static Optional<MoveRule> of(Gap gap, EndMoves moves) {
        BlendStrips strips = new BlendStrips(gap);
        return strips.prevail() ? Optional.of(new BlendMoves(gap, moves, strips)) : Optional.empty();
    }

    @Override
    public int mostDepartures() {
        return MOST_DEPARTURES;
    }

    @Override
    public int polishing() {
        return 0;
    }

    @Override
    public List<Move> next(List<LooseEnd> open) {
        OpenEnds others = new OpenEnds(open);
        List<Move> best = best(open, others, false);
        // Most new edges join two corners, so their stops need never be looked for.
        return !best.isEmpty() && best.get(0).cost() < cost(Rank.STOP_OVER_STRIP, 0) ? best : best(open, others, true);
    }

    private List<Move> best(List<LooseEnd> open, OpenEnds others, boolean stopNewEdges) {
        List<Move> best = List.of();
        for (LooseEnd end : open) {
            List<Move> own = new ArrayList<>();
            for (EdgePiece join : moves.joins(end, others)) own.add(joins.computeIfAbsent(join, this::joining));
            if (end.kept != null || stopNewEdges) own.addAll(stops.computeIfAbsent(end, this::stopping));
            own.sort(Comparator.comparingDouble(Move::cost));
            if (!own.isEmpty() && (best.isEmpty() || own.get(0).cost() < best.get(0).cost())) best = own;
        }
        return best;
    }

    private Move joining(EdgePiece piece) {
        Rank rank = piece.from().kept != null || piece.stretch().length() == 0
                ? Rank.EXTENSION
                : strips.lieUnder(piece) ? Rank.JOIN_OVER_STRIP : Rank.JOIN_ELSEWHERE;
        return new Move(piece, List.of(), cost(rank, piece.stretch().cost()));
    }

    /** Of a stop and a join at one point, the join comes first. */
    private List<Move> stopping(LooseEnd end) {
        return moves.stops(end, strips.ahead(end)).stream()
                .map(stop -> new Move(
                        stop.piece(), stop.opened(), cost(rank(stop), stop.piece().stretch().cost() + 2 * gap.slack)))
                .toList();
    }

    private Rank rank(Stop stop) {
        if (stop.opened().stream().anyMatch(end -> strips.along(end).isEmpty())) return Rank.GUESS;
        if (stop.piece().from().kept != null) return Rank.EXTENSION;
        return strips.lieUnder(stop.piece()) ? Rank.STOP_OVER_STRIP : Rank.GUESS;
    }

    private double cost(Rank rank, double length) {
        return rank.ordinal() + length / (length + gap.box.diagonal());
    }
}
