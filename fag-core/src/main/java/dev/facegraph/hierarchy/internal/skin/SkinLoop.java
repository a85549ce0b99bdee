package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.geometry.Box;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A loop of a face: a closed chain of sides, or a single vertex. */
public final class SkinLoop {
    /** The order of a bound that healing made, which comes before the loops that the solid had. */
    public static final int HEALED_BOUND = -1;

    public static final int HEALED_HOLE = Integer.MAX_VALUE;

    public final SkinFace face;
    public final List<SkinHalfEdge> sides;
    public final @Nullable SkinVertex lone;

    /** Whether the face would be whole without it. The other loops are the face's bounds. */
    public final boolean hole;

    /** Its place among the loops of its face. */
    final int order;

    final Box box;

    public SkinLoop(SkinFace face, List<SkinHalfEdge> sides, @Nullable SkinVertex lone, boolean hole, int order) {
        this.face = face;
        this.sides = sides;
        this.lone = lone;
        this.hole = hole;
        this.order = order;
        this.box = boxOf(sides);
    }

    public static Box boxOf(List<SkinHalfEdge> sides) {
        Box box = Box.EMPTY;
        for (SkinHalfEdge side : sides) box = box.union(side.edge().box);
        return box;
    }

    /** The half-edges of each of the loops that has any. */
    public static List<List<SkinHalfEdge>> halfEdgesOf(Collection<SkinLoop> loops) {
        return loops.stream()
                .map(loop -> loop.sides)
                .filter(sides -> !sides.isEmpty())
                .toList();
    }
}
