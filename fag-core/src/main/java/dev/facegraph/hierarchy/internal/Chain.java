package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Vec3;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A closed loop on a carrier that has yet to be given to a face.
 *
 * @param sources the faces that its edges bounded before
 * @param ring the ring that it is already, if the gap left it whole
 */
record Chain(
        List<Side> sides,
        Course course,
        Set<Node> sources,
        @Nullable Ring ring) {
    static Chain of(Ring ring) {
        Course course = ring.hole ? new Course(Course.Kind.HOLE, 0) : Course.of(ring.node.sheet, ring.sides);
        return new Chain(ring.sides, course, Set.of(ring.node), ring);
    }

    boolean isHole() {
        return course.kind() == Course.Kind.HOLE;
    }

    /** A point of the loop that is unlikely to be shared with another. */
    Vec3 point() {
        return sides.get(0).span().point(0.37);
    }
}
