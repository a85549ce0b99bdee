package dev.facegraph.measure.internal;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Forces a face's boundary into a {@link Triangulation}, and finds its winding number about each triangle.
 *
 * <p>Real boundaries touch and cross themselves, within their gaps. A segment that meets another is led through the
 * meeting place, and a sliver triangle joins the detour to the segment that the neighboring face knows. The mesh thus
 * stays closed whatever the boundary does.
 */
final class Constraints {
    private static final int MOST_NESTED_DETOURS = 200;

    /** Three nodes each, in the boundary's own sense of turning. */
    final List<List<Arc.Node>> slivers = new ArrayList<>();

    /** The numbers of the segments that crossed others. */
    final BitSet crossed = new BitSet();

    private final Triangulation mesh;
    private final Face face;

    /** An arc, and where it starts as seen from the start of a segment. */
    private record Placed(Arc arc, long x, long y) {}

    Constraints(Triangulation mesh, Face face) {
        this.mesh = mesh;
        this.face = face;
    }

    /** Adds the segment with this number, which runs from one node by a vector to another. */
    void add(int segment, Arc.Node from, Arc.Node to, long dx, long dy) {
        add(segment, from, to, dx, dy, 0);
    }

    private void add(int segment, Arc.Node from, Arc.Node to, long dx, long dy, int depth) {
        if (depth > MOST_NESTED_DETOURS) {
            throw new ModelingException("the boundary of face " + face.id() + " is too tangled to mesh", face.id());
        }
        Arc.Node start = from;
        long x = dx;
        long y = dy;
        while (x != 0 || y != 0) {
            Arc arc = heading(start, x, y);
            if (arc.cross(x, y) != 0) {
                Placed blocker = clearWay(arc, x, y);
                if (blocker == null) continue;
                detour(segment, start, to, x, y, blocker, depth);
                return;
            }
            Triangulation.fix(arc, 1, segment);
            x -= arc.dx;
            y -= arc.dy;
            if (x != 0 || y != 0) slivers.add(List.of(start, to, arc.to()));
            start = arc.to();
        }
    }

    /** The arc from a node that runs along a vector, or whose triangle the vector points into. */
    private static Arc heading(Arc.Node node, long x, long y) {
        Arc arc = Objects.requireNonNull(node.leaving);
        while (arc.cross(x, y) < 0 || arc.turned().cross(x, y) >= 0) arc = arc.turned();
        return arc;
    }

    /** Flips away the arcs that a vector crosses before it meets a node; or returns the first that is fixed. */
    private static @Nullable Placed clearWay(Arc first, long x, long y) {
        Deque<Placed> inWay = new ArrayDeque<>();
        Placed at = new Placed(first.next, first.dx, first.dy);
        while (true) {
            if (at.arc.fixed) return at;
            inWay.add(at);
            Arc onward = at.arc.twin.next;
            long side = side(x, y, at.x + onward.dx, at.y + onward.dy);
            if (side == 0) break;
            at = side > 0
                    ? new Placed(onward, at.x, at.y)
                    : new Placed(onward.next, at.x + onward.dx, at.y + onward.dy);
        }
        while (!inWay.isEmpty()) {
            Placed next = inWay.removeFirst();
            Arc arc = next.arc;
            if (arc.canFlip()) {
                next = new Placed(arc, next.x + arc.twin.next.dx, next.y + arc.twin.next.dy);
                arc.flip();
                if (side(x, y, next.x, next.y) * side(x, y, next.x + arc.dx, next.y + arc.dy) >= 0) continue;
            }
            inWay.add(next);
            Cancellation.check();
        }
        return null;
    }

    private static int side(long x, long y, long px, long py) {
        return Long.signum(x * py - y * px);
    }

    private void detour(int segment, Arc.Node from, Arc.Node to, long x, long y, Placed blocker, int depth) {
        Arc arc = blocker.arc;
        crossed.set(segment);
        crossed.set(arc.segment);
        double share = (double) (x * blocker.y - y * blocker.x) / (double) arc.cross(x, y);
        long alongX = Math.round(share * (double) arc.dx);
        long alongY = Math.round(share * (double) arc.dy);
        Arc.Node via;
        if (Triangulation.canSplit(arc, alongX, alongY)) {
            Arc.Node end = arc.to();
            via = mesh.split(arc, alongX, alongY);
            for (int i = 0; i < Math.abs(arc.crossing); i++) {
                slivers.add(arc.crossing > 0 ? List.of(arc.from, end, via) : List.of(end, arc.from, via));
            }
        } else {
            via = share < 0.5 ? arc.from : arc.to();
            alongX = share < 0.5 ? 0 : arc.dx;
            alongY = share < 0.5 ? 0 : arc.dy;
        }
        slivers.add(List.of(from, to, via));
        add(segment, from, via, blocker.x + alongX, blocker.y + alongY, depth + 1);
        add(segment, via, to, x - blocker.x - alongX, y - blocker.y - alongY, depth + 1);
    }

    /** Spreads winding numbers from one triangle whose number is known. */
    void wind(Arc known, int winding) {
        for (Arc arc : mesh.arcs) {
            arc.winding = arc.isOutside() ? 0 : Integer.MIN_VALUE;
            arc.twin.winding = arc.twin.isOutside() ? 0 : Integer.MIN_VALUE;
        }
        Deque<Arc> open = new ArrayDeque<>(List.of(known));
        Arc.triangle(known, known.next, known.next.next, winding);
        while (!open.isEmpty()) {
            Arc side = open.removeLast();
            for (int i = 0; i < 3; i++, side = side.next) {
                Arc beyond = side.twin;
                if (beyond.winding != Integer.MIN_VALUE) continue;
                Arc.triangle(beyond, beyond.next, beyond.next.next, side.winding - side.crossing);
                open.add(beyond);
            }
        }
    }
}
