package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinVertex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place from which an edge between two neighbors must go on, with {@code left} on its left. */
public final class LooseEnd {
    public final GapNeighbor left;
    public final GapNeighbor right;
    public final SkinVertex vertex;

    /** The edge that arrives here. Without one, the new edge may leave either way along its curve. */
    final @Nullable SkinHalfEdge kept;

    /** The neighbors that have met at the vertex already, and so cannot end the new edge there. */
    final List<GapNeighbor> met;

    LooseEnd(
            GapNeighbor left,
            GapNeighbor right,
            SkinVertex vertex,
            @Nullable SkinHalfEdge kept,
            List<GapNeighbor> met) {
        this.left = left;
        this.right = right;
        this.vertex = vertex;
        this.kept = kept;
        this.met = met;
    }

    static LooseEnd of(SkinHalfEdge kept, GapNeighbor left, GapNeighbor right) {
        return new LooseEnd(left, right, kept.end(), kept, List.of());
    }

    /** The arriving edge, if its curve goes on beyond it, so that it can be made longer or shorter. */
    @Nullable
    public SkinHalfEdge stretchable() {
        return kept == null || kept.edge().span.curve() instanceof NurbsCurve ? null : kept;
    }
}
