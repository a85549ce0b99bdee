package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A loop of a node: a closed chain of sides, or a single vertex. */
final class Ring {
    /** The order of a bound that healing made, which comes before the loops that the solid had. */
    static final int HEALED_BOUND = -1;

    static final int HEALED_HOLE = Integer.MAX_VALUE;

    final Node node;
    final List<Side> sides;
    final @Nullable Joint lone;

    /** Whether the face would be whole without it. The other loops are the face's bounds. */
    final boolean hole;

    /** Its place among the loops of its face. */
    final int order;

    final Box box;

    Ring(Node node, List<Side> sides, @Nullable Joint lone, boolean hole, int order) {
        this.node = node;
        this.sides = sides;
        this.lone = lone;
        this.hole = hole;
        this.order = order;
        this.box = boxOf(sides);
    }

    static Box boxOf(List<Side> sides) {
        Box box = Box.EMPTY;
        for (Side side : sides) box = box.union(side.arc().box);
        return box;
    }

    /** The loops of those rings that have edges. */
    static List<List<Side>> loops(Collection<Ring> rings) {
        return rings.stream()
                .map(ring -> ring.sides)
                .filter(sides -> !sides.isEmpty())
                .toList();
    }
}
