package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.internal.skin.LoopWinding;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A closed loop on a neighbor that has yet to be given to a face.
 *
 * @param sources the faces that its edges bounded before
 * @param loop the loop that it is already, if the gap left it whole
 */
record EdgeChain(
        List<SkinHalfEdge> sides,
        LoopWinding winding,
        Set<SkinFace> sources,
        @Nullable SkinLoop loop) {
    static EdgeChain of(SkinLoop loop) {
        LoopWinding winding =
                loop.hole ? new LoopWinding(LoopWinding.Kind.HOLE, 0) : LoopWinding.of(loop.face.surface, loop.sides);
        return new EdgeChain(loop.sides, winding, Set.of(loop.face), loop);
    }

    boolean isHole() {
        return winding.kind() == LoopWinding.Kind.HOLE;
    }

    /** A point of the loop that is unlikely to be shared with another. */
    Vec3 point() {
        return sides.get(0).span().point(0.37);
    }
}
