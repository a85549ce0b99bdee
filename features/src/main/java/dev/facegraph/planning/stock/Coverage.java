package dev.facegraph.planning.stock;

import dev.facegraph.geometry.Vec3;

/** Finds the cells of a grid of unit squares that a triangle's shadow touches. */
final class Coverage {

    private Coverage() {}

    interface CellVisitor {
        void visit(int column, int row);
    }

    /** Takes a margin within which a cell counts as touched. */
    static void cover(Vec3 a, Vec3 b, Vec3 c, double margin, int columns, int rows, CellVisitor visitor) {
        int firstRow = Math.max(0, (int) Math.floor(Math.min(a.y(), Math.min(b.y(), c.y())) - margin));
        int lastRow = Math.min(rows - 1, (int) Math.floor(Math.max(a.y(), Math.max(b.y(), c.y())) + margin));
        double[] span = new double[2];
        for (int row = firstRow; row <= lastRow; row++) {
            span[0] = Double.POSITIVE_INFINITY;
            span[1] = Double.NEGATIVE_INFINITY;
            widen(span, a, b, row, margin);
            widen(span, b, c, row, margin);
            widen(span, c, a, row, margin);
            int last = Math.min(columns - 1, (int) Math.floor(span[1] + margin));
            for (int column = Math.max(0, (int) Math.floor(span[0] - margin)); column <= last; column++) {
                visitor.visit(column, row);
            }
        }
    }

    /** Widens a span of x to hold what a side has in a row. */
    private static void widen(double[] span, Vec3 from, Vec3 to, int row, double margin) {
        double low = Math.max(row - margin, Math.min(from.y(), to.y()));
        double high = Math.min(row + 1 + margin, Math.max(from.y(), to.y()));
        if (low > high) return;
        double rise = to.y() - from.y();
        double first = rise == 0 ? from.x() : from.x() + (to.x() - from.x()) * (low - from.y()) / rise;
        double second = rise == 0 ? to.x() : from.x() + (to.x() - from.x()) * (high - from.y()) / rise;
        span[0] = Math.min(span[0], Math.min(first, second));
        span[1] = Math.max(span[1], Math.max(first, second));
    }
}
