package dev.facegraph.modeling.internal.overlay;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.BoxTree;
import dev.facegraph.modeling.internal.cells.Ints;
import dev.facegraph.modeling.internal.cells.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbered points, no two of them within the tolerance. */
final class Points {
    /** Cells are this many tolerances wide, so that most points need only their own cell searched. */
    private static final int CELL = 64;
    /** Keeps round coordinates off the walls of the cells. */
    private static final double SHIFT = 0.37;

    private record Cell(long x, long y, long z) {}

    private final double tolerance;
    private final List<Vec3> points = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final Map<Cell, Ints> cells = new HashMap<>();

    Points(double tolerance) {
        this.tolerance = tolerance;
    }

    int size() {
        return points.size();
    }

    Vec3 get(int index) {
        return points.get(index);
    }

    Label label(int index) {
        return labels.get(index);
    }

    Box box(int from, int to) {
        return new Box(get(from), get(from)).including(get(to)).grown(tolerance);
    }

    /** The number of a known point within the tolerance, or else of this one, added. */
    int weld(Vec3 point, Label label) {
        Cell low = cell(point, -tolerance);
        Cell high = cell(point, tolerance);
        for (long x = low.x; x <= high.x; x++) {
            for (long y = low.y; y <= high.y; y++) {
                for (long z = low.z; z <= high.z; z++) {
                    Ints known = cells.get(new Cell(x, y, z));
                    for (int i = 0; known != null && i < known.size(); i++) {
                        if (get(known.get(i)).distance(point) <= tolerance) return known.get(i);
                    }
                }
            }
        }
        cells.computeIfAbsent(cell(point, 0), key -> new Ints()).add(points.size());
        points.add(point);
        labels.add(label);
        return points.size() - 1;
    }

    /** An index of the points from a number on; it counts from there. */
    BoxTree index(int first) {
        List<Box> boxes = new ArrayList<>();
        for (Vec3 point : points.subList(first, size())) boxes.add(new Box(point, point));
        return new BoxTree(boxes);
    }

    private Cell cell(Vec3 point, double offset) {
        return new Cell(step(point.x() + offset), step(point.y() + offset), step(point.z() + offset));
    }

    private long step(double coordinate) {
        return (long) Math.floor(coordinate / (CELL * tolerance) + SHIFT);
    }
}
