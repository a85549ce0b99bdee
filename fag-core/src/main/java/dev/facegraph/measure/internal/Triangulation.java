package dev.facegraph.measure.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/**
 * A Delaunay triangulation, by flips, of a square lattice that may wrap round in x, in y or in both. General libraries
 * cannot wrap, and would need a seam cut through every face that goes round an axis.
 */
final class Triangulation {
    /** The side of the square, and the period. Products of differences still fit a long. */
    static final long SIZE = 1L << 28;

    private static final int CELLS_A_PERIOD = 6;

    /** Keeps the frame's nodes off the round angles at which boundaries tend to lie. */
    private static final long STAGGER = 19_088_743;

    private static final double ROUNDING = 1e-9;

    /** One of each pair of twins. */
    final List<Arc> arcs = new ArrayList<>();

    private final boolean wrapsX;
    private final boolean wrapsY;
    private final double aspect;
    private final Deque<Arc> doubtful = new ArrayDeque<>();
    private Arc latest;
    private int dice;

    /** Takes how many times longer a step in y counts than one in x. */
    Triangulation(boolean wrapsX, boolean wrapsY, double aspect) {
        this.wrapsX = wrapsX;
        this.wrapsY = wrapsY;
        this.aspect = aspect;
        this.latest = frame(lines(wrapsX), lines(wrapsY));
    }

    private static long[] lines(boolean wraps) {
        if (!wraps) return new long[] {-SIZE / 2, SIZE + SIZE / 2};
        long[] lines = new long[CELLS_A_PERIOD + 1];
        Arrays.setAll(lines, i -> STAGGER + i * SIZE / CELLS_A_PERIOD);
        return lines;
    }

    /** Lays a grid of triangles over the whole square, and returns one of their sides. */
    private Arc frame(long[] xs, long[] ys) {
        int columns = wrapsX ? xs.length - 1 : xs.length;
        int rows = wrapsY ? ys.length - 1 : ys.length;
        Arc.Node[][] nodes = new Arc.Node[columns][rows];
        for (int i = 0; i < columns * rows; i++) nodes[i / rows][i % rows] = new Arc.Node(xs[i / rows], ys[i % rows]);
        Arc[][] across = new Arc[columns][rows];
        Arc[][] up = new Arc[columns][rows];
        for (int i = 0; i < columns; i++) {
            for (int j = 0; j < rows; j++) {
                if (i + 1 < xs.length) {
                    across[i][j] = add(nodes[i][j], nodes[(i + 1) % columns][j], xs[i + 1] - xs[i], 0);
                }
                if (j + 1 < ys.length) up[i][j] = add(nodes[i][j], nodes[i][(j + 1) % rows], 0, ys[j + 1] - ys[j]);
            }
        }
        for (int i = 0; i + 1 < xs.length; i++) {
            for (int j = 0; j + 1 < ys.length; j++) {
                Arc right = up[(i + 1) % columns][j];
                Arc diagonal = add(nodes[i][j], right.to(), across[i][j].dx, right.dy);
                Arc.triangle(across[i][j], right, diagonal.twin, 0);
                Arc.triangle(diagonal, across[i][(j + 1) % rows].twin, up[i][j].twin, 0);
            }
        }
        return across[0][0];
    }

    private Arc add(Arc.Node from, Arc.Node to, long dx, long dy) {
        Arc arc = Arc.between(from, to, dx, dy);
        arcs.add(arc);
        return arc;
    }

    /** Returns the node at a place, which is new unless there is one already. Quickest near the one before. */
    Arc.Node insert(long x, long y) {
        Arc arc = latest;
        long px = wrapsX ? nearest(x - arc.from.x) : x - arc.from.x;
        long py = wrapsY ? nearest(y - arc.from.y) : y - arc.from.y;
        for (int passed = 0; passed < 3; ) {
            int steps = 1;
            if (arc.cross(px, py) >= 0) {
                passed++;
            } else {
                px -= arc.dx;
                py -= arc.dy;
                arc = arc.twin;
                passed = 0;
                // A walk that always tried the sides in one order could go round for ever.
                dice = dice * 1_664_525 + 1_013_904_223;
                steps += dice >>> 31;
            }
            for (; steps > 0; steps--, arc = arc.next) {
                px -= arc.dx;
                py -= arc.dy;
            }
        }
        latest = arc;
        return insertWithin(arc, px, py);
    }

    private static long nearest(long difference) {
        return Math.floorMod(difference + SIZE / 2, SIZE) - SIZE / 2;
    }

    private Arc.Node insertWithin(Arc side, long x, long y) {
        Arc arc = side;
        long px = x;
        long py = y;
        for (int i = 0; i < 3; i++, px -= arc.dx, py -= arc.dy, arc = arc.next) {
            if (arc.cross(px, py) != 0) continue;
            if (px == 0 && py == 0) return arc.from;
            if (px == arc.dx && py == arc.dy) return arc.to();
            return split(arc, px, py);
        }
        Arc.Node node = new Arc.Node(side.from.x + x, side.from.y + y);
        Arc[] sides = {side, side.next, side.next.next};
        Arc[] spokes = new Arc[3];
        for (int i = 0; i < 3; px -= sides[i].dx, py -= sides[i].dy, i++) spokes[i] = add(sides[i].from, node, px, py);
        for (int i = 0; i < 3; i++) Arc.triangle(sides[i], spokes[(i + 1) % 3], spokes[i].twin, side.winding);
        restore(Arrays.asList(sides));
        return node;
    }

    /** Whether an arc can be bent through a place, given from its start, without turning a triangle over. */
    static boolean canSplit(Arc arc, long x, long y) {
        return arc.next.cross(x - arc.dx, y - arc.dy) > 0
                && arc.next.next.cross(x, y) > 0
                && arc.twin.next.cross(x, y) > 0
                && arc.twin.next.next.cross(x - arc.dx, y - arc.dy) > 0;
    }

    /** Puts a node on an arc, at a place given from its start. Both halves keep its part in the boundary. */
    Arc.Node split(Arc arc, long x, long y) {
        Arc.Node node = new Arc.Node(arc.from.x + x, arc.from.y + y);
        Arc toLeft = arc.next;
        Arc fromLeft = toLeft.next;
        Arc toRight = arc.twin.next;
        Arc fromRight = toRight.next;
        Arc rest = add(node, arc.to(), arc.dx - x, arc.dy - y);
        if (arc.fixed) fix(rest, arc.crossing, arc.segment);
        arc.twin.from = node;
        arc.setVector(x, y);
        Arc left = add(node, fromLeft.from, rest.dx + toLeft.dx, rest.dy + toLeft.dy);
        Arc right = add(node, fromRight.from, toRight.dx - x, toRight.dy - y);
        Arc.triangle(arc, left, fromLeft, arc.winding);
        Arc.triangle(rest, toLeft, left.twin, arc.winding);
        Arc.triangle(arc.twin, toRight, right.twin, arc.twin.winding);
        Arc.triangle(rest.twin, right, fromRight, arc.twin.winding);
        restore(List.of(toLeft, fromLeft, toRight, fromRight));
        return node;
    }

    static void fix(Arc arc, int crossing, int segment) {
        arc.crossing += crossing;
        arc.twin.crossing -= crossing;
        arc.fixed = true;
        arc.twin.fixed = true;
        arc.segment = segment;
        arc.twin.segment = segment;
    }

    /** Flips these arcs, and those around any that is flipped, until all are Delaunay. */
    void restore(Collection<Arc> suspects) {
        doubtful.addAll(suspects);
        while (!doubtful.isEmpty()) {
            Arc arc = doubtful.removeLast();
            if (!gainsByFlip(arc)) continue;
            arc.flip();
            doubtful.add(arc.next);
            doubtful.add(arc.next.next);
            doubtful.add(arc.twin.next);
            doubtful.add(arc.twin.next.next);
        }
    }

    /** Whether the two angles that face the arc add up to more than a half turn. */
    private boolean gainsByFlip(Arc arc) {
        if (arc.fixed || arc.isOutside() || arc.twin.isOutside()) return false;
        double left = cotangent(arc);
        double right = cotangent(arc.twin);
        if (left + right >= -ROUNDING * (Math.abs(left) + Math.abs(right) + aspect)) return false;
        Arc fromRight = arc.twin.next.next;
        boolean tooLong = (wrapsX && Math.abs(fromRight.dx + arc.next.dx) > SIZE / 3)
                || (wrapsY && Math.abs(fromRight.dy + arc.next.dy) > SIZE / 3);
        return !tooLong && arc.canFlip();
    }

    /** The cotangent of the angle that faces an arc, times the aspect. */
    private double cotangent(Arc arc) {
        Arc in = arc.next;
        Arc out = in.next;
        return -((double) (in.dx * out.dx) + aspect * aspect * (double) (in.dy * out.dy)) / (double) arc.area();
    }

    double length(Arc arc) {
        return Math.hypot((double) arc.dx, aspect * (double) arc.dy);
    }
}
