package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.internal.BezierChain;
import dev.facegraph.hierarchy.internal.gap.EdgePiece;
import dev.facegraph.hierarchy.internal.gap.Gap;
import dev.facegraph.hierarchy.internal.gap.LooseEnd;
import dev.facegraph.hierarchy.internal.skin.FreshNames;
import dev.facegraph.hierarchy.internal.skin.HealingRefusal;
import dev.facegraph.hierarchy.internal.skin.SkinEdge;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinVertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes edges of pieces. Pieces and the edges that they continue become one edge, as long as they share a curve. */
final class EdgeAssembly {
    private final Gap gap;
    private final FreshNames names;
    private final Map<LooseEnd, EdgePiece> pieceOf = new HashMap<>();
    private final Set<EdgePiece> done = new HashSet<>();

    /** Leads from a vertex to the one that stands for it. */
    private final Map<SkinVertex, SkinVertex> welds = new HashMap<>();

    private EdgeAssembly(Gap gap, FreshNames names) {
        this.gap = gap;
        this.names = names;
    }

    static List<NewEdge> of(List<EdgePiece> pieces, Gap gap, FreshNames names) {
        EdgeAssembly assembly = new EdgeAssembly(gap, names);
        for (EdgePiece piece : pieces) {
            assembly.pieceOf.put(piece.from(), piece);
            assembly.pieceOf.put(piece.to(), piece);
            if (piece.stretch().length() == 0) assembly.weld(piece.from().vertex, piece.to().vertex);
        }
        List<NewEdge> newEdges = new ArrayList<>();
        for (EdgePiece piece : pieces) {
            if (assembly.done.add(piece)) assembly.newEdge(piece).ifPresent(newEdges::add);
        }
        return newEdges;
    }

    private void weld(SkinVertex first, SkinVertex second) {
        SkinVertex a = root(first);
        SkinVertex b = root(second);
        if (a == b) return;
        if (a.name.order() <= b.name.order()) welds.put(b, a);
        else welds.put(a, b);
    }

    private SkinVertex root(SkinVertex vertex) {
        SkinVertex next = welds.get(vertex);
        return next == null ? vertex : root(next);
    }

    private SkinVertex named(SkinVertex vertex) {
        SkinVertex root = root(vertex);
        if (root.name.equals(SkinVertex.UNNAMED)) welds.put(root, new SkinVertex(names.next('v'), root.point));
        return root(root);
    }

    private Optional<NewEdge> newEdge(EdgePiece piece) {
        List<EdgePiece> pieces = new ArrayList<>(List.of(piece));
        List<SkinHalfEdge> before = new ArrayList<>();
        List<SkinHalfEdge> after = new ArrayList<>();
        SkinVertex start = follow(piece.from(), before, pieces);
        SkinVertex end = start == null ? null : follow(piece.to(), after, pieces);
        Collections.reverse(before);
        List<SkinHalfEdge> parts = new ArrayList<>(before);
        after.forEach(side -> parts.add(side.twin()));
        if (parts.size() <= 1 && pieces.stream().allMatch(own -> own.stretch().length() == 0)) return Optional.empty();
        SkinEdge edge = start == null || end == null ? closed(parts) : open(piece, parts, named(start), named(end));
        List<CurveSpan> fresh = pieces.stream()
                .filter(own -> own.stretch().length() > 0)
                .map(own -> own.stretch().span())
                .toList();
        return Optional.of(new NewEdge(edge, piece.from().left, piece.from().right, parts, fresh));
    }

    /** Walks away from a piece over stretchable edges and their pieces. Returns where that ends, or null if nowhere. */
    private @Nullable SkinVertex follow(LooseEnd from, List<SkinHalfEdge> parts, List<EdgePiece> pieces) {
        LooseEnd end = from;
        for (SkinHalfEdge side = end.stretchable(); side != null; side = end.stretchable()) {
            parts.add(side);
            LooseEnd far = gap.ends.get(side.twin());
            if (far == null) return side.start();
            EdgePiece next = Objects.requireNonNull(pieceOf.get(far));
            if (!done.add(next)) return null;
            pieces.add(next);
            end = next.other(far);
        }
        return end.vertex;
    }

    private SkinEdge closed(List<SkinHalfEdge> parts) {
        SkinHalfEdge eldest = eldest(parts);
        CurveSpan span = eldest.span();
        if (!span.curve().closed()) {
            throw new HealingRefusal("edge " + eldest.edge().name.id() + " would double back");
        }
        double turn = Math.copySign(span.curve().domain().length(), span.to() - span.from());
        SkinVertex vertex = eldest.start();
        return new SkinEdge(
                eldest.edge().name, vertex, vertex, new CurveSpan(span.curve(), span.from(), span.from() + turn));
    }

    private SkinEdge open(EdgePiece piece, List<SkinHalfEdge> parts, SkinVertex start, SkinVertex end) {
        if (parts.isEmpty()) {
            return new SkinEdge(
                    names.next('e'), start, end, trimmed(piece.stretch().span()));
        }
        SkinHalfEdge eldest = eldest(parts);
        CurveSpan old = eldest.span();
        boolean forward = old.to() > old.from();
        CurveSpan span = CurveSpan.between(old.curve(), start.point, end.point, forward);
        if ((span.to() > span.from()) != forward || (start != end && start.point.distance(end.point) <= gap.slack)) {
            throw new HealingRefusal("edge " + eldest.edge().name.id() + " would shrink to nothing");
        }
        return new SkinEdge(eldest.edge().name, start, end, span);
    }

    /** A marched curve runs far beyond its edge, and files need not carry the rest. */
    private static CurveSpan trimmed(CurveSpan span) {
        if (!(span.curve() instanceof NurbsCurve)) return span;
        NurbsCurve cut = BezierChain.join(List.of(span));
        return new CurveSpan(cut, cut.domain().min(), cut.domain().max());
    }

    private static SkinHalfEdge eldest(List<SkinHalfEdge> parts) {
        return Collections.min(
                parts, Comparator.comparingInt(side -> side.edge().name.order()));
    }
}
