package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.hierarchy.internal.gap.EndMoves.Stop;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The rule for chamfers and fillets, whose faces show where the new edges belong. The edges that end at them are
 * extended first, which gives the corners. New edges then run from corner to corner along the removed faces, however much
 * shorter the way across a slot would be. An end with no move waits: where a chain runs from a flat on to a radius, the
 * two only graze, and the corner between them comes from the edge that parts them.
 */
public final class BlendMoves implements MoveRule {
    private static final SearchLimits LIMITS = new SearchLimits(1, 0, 2000, 4);

    private final Gap gap;
    private final EndMoves moves;
    private final BlendStrips strips;
    private final Map<LooseEnd, List<Stop>> stops = new HashMap<>();
    private final IdentityHashMap<EdgePiece, Boolean> alongStrips = new IdentityHashMap<>();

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
    public SearchLimits limits() {
        return LIMITS;
    }

    /** Tries the kinds of move from the surest on, so that the costlier ones are seldom worked out. */
    @Override
    public List<Move> next(List<LooseEnd> open) {
        OpenEnds others = new OpenEnds(open);
        List<Function<LooseEnd, Stream<Move>>> kinds = List.of(
                end -> Stream.concat(
                        joins(end, others).filter(BlendMoves::extendsAnEdge),
                        keptStops(end).filter(stop -> meetsKeptEdge(stop, others))),
                this::keptStops,
                end -> joins(end, others).filter(this::runsAlongStrips),
                end -> stops(end).filter(this::runsAlongStrips),
                end -> joins(end, others));
        for (Function<LooseEnd, Stream<Move>> kind : kinds) {
            Optional<Move> best = open.stream().flatMap(kind).min(Comparator.comparingDouble(Move::cost));
            if (best.isPresent()) return withOthers(best.get(), others);
        }
        return List.of();
    }

    /** The move, then the others of its end. */
    private List<Move> withOthers(Move first, OpenEnds open) {
        LooseEnd end = first.piece().from();
        Stream<Move> others = Stream.concat(joins(end, open), keptStops(end))
                .filter(move -> !move.piece().equals(first.piece()))
                .sorted(Comparator.comparingDouble(Move::cost));
        return Stream.concat(Stream.of(first), others).toList();
    }

    private Stream<Move> joins(LooseEnd end, OpenEnds open) {
        return moves.joins(end, open).stream()
                .map(piece -> new Move(piece, List.of(), piece.stretch().cost()));
    }

    private Stream<Move> keptStops(LooseEnd end) {
        return end.kept == null ? Stream.empty() : stops(end);
    }

    /** Of a stop and a join at one point, the join comes first. */
    private Stream<Move> stops(LooseEnd end) {
        return stops.computeIfAbsent(end, this::findStops).stream()
                .map(stop -> new Move(
                        stop.piece(), stop.opened(), stop.piece().stretch().cost() + 2 * gap.slack));
    }

    /** Two neighbors can only come to meet where one removed face touched them both. */
    private List<Stop> findStops(LooseEnd end) {
        return moves.stops(end, strips.ahead(end)).stream()
                .filter(stop -> stop.opened().stream()
                        .noneMatch(opened -> strips.along(opened).isEmpty()))
                .toList();
    }

    private static boolean extendsAnEdge(Move join) {
        return join.piece().from().kept != null || join.piece().stretch().length() == 0;
    }

    private boolean meetsKeptEdge(Move stop, OpenEnds open) {
        return stop.opened().stream()
                .flatMap(end -> moves.joins(end, open).stream())
                .anyMatch(join -> join.from().kept != null);
    }

    private boolean runsAlongStrips(Move move) {
        return alongStrips.computeIfAbsent(move.piece(), strips::agreeWith);
    }
}
