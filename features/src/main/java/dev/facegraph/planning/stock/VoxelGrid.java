package dev.facegraph.planning.stock;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.topology.Face;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * Cubic cells over the box of a piece of stock, with one point in each. The points of a column along z share a random
 * place in their cells, so that a count of points measures even a layer that is thinner than a cell. Immutable.
 */
final class VoxelGrid {
    /** A very long piece gets larger cells rather than more than this many along one side. */
    private static final int MOST_ALONG = 4000;

    final int columns;
    final int rows;
    final int layers;
    final double cell;

    private final Frame corner;
    private final Vec3[] offsets;

    VoxelGrid(Billet billet, int cells) {
        Vec3 box = billet.box();
        double longest = Math.max(box.x(), Math.max(box.y(), box.z()));
        double middle = box.x() + box.y() + box.z() - longest - Math.min(box.x(), Math.min(box.y(), box.z()));
        cell = Math.max(
                Math.cbrt(box.x() * box.y() * box.z() / cells),
                Math.max(longest / MOST_ALONG, Math.sqrt(longest * middle / cells)));
        columns = (int) Math.ceil(box.x() / cell);
        rows = (int) Math.ceil(box.y() / cell);
        layers = (int) Math.ceil(box.z() / cell);
        Frame frame = billet.frame();
        corner = new Frame(frame.point(-box.x() / 2, -box.y() / 2, -box.z() / 2), frame.x(), frame.y(), frame.z());
        SplittableRandom random = new SplittableRandom(cells);
        offsets = new Vec3[columns * rows];
        for (int i = 0; i < offsets.length; i++) {
            int row = i / columns;
            offsets[i] = new Vec3(i % columns + random.nextDouble(), row + random.nextDouble(), random.nextDouble());
        }
    }

    int size() {
        return offsets.length * layers;
    }

    /** A cell's point, measured in cells from the grid's corner. */
    Vec3 local(int index) {
        Vec3 offset = offsets[index / layers];
        return new Vec3(offset.x(), offset.y(), offset.z() + index % layers);
    }

    Vec3 local(Vec3 point) {
        return corner.local(point).times(1 / cell);
    }

    Vec3 point(Vec3 local) {
        return corner.point(cell * local.x(), cell * local.y(), cell * local.z());
    }

    /** The cell of a place that is measured in cells, or -1 outside the grid. */
    int indexOf(double x, double y, double z) {
        if (x < 0 || y < 0 || z < 0 || x >= columns || y >= rows || z >= layers) return -1;
        return (((int) y) * columns + (int) x) * layers + (int) z;
    }

    /** The cell that is nearest to a place that is measured in cells. */
    int nearest(Vec3 local) {
        return (within(local.y(), rows) * columns + within(local.x(), columns)) * layers + within(local.z(), layers);
    }

    private static int within(double place, int count) {
        return (int) Math.max(0, Math.min(count - 1, place));
    }

    /** Visits the cells of a set that lie in the box round some points, or all of the set if there are none. */
    void visit(BitSet cells, List<Vec3> hull, IntConsumer visitor) {
        Box box = hull.isEmpty()
                ? new Box(Vec3.ZERO, new Vec3(columns, rows, layers))
                : Box.around(hull.stream().map(this::local).toList());
        int low = within(box.min().z(), layers);
        int high = within(box.max().z(), layers);
        for (int row = within(box.min().y(), rows); row <= within(box.max().y(), rows); row++) {
            for (int column = within(box.min().x(), columns);
                    column <= within(box.max().x(), columns);
                    column++) {
                int start = (row * columns + column) * layers;
                for (int index = start + low; index <= start + high; index++) {
                    if (cells.get(index)) visitor.accept(index);
                }
            }
        }
    }

    /** The cells whose points lie in the part: each crossing of its mesh turns over all that is above in a column. */
    BitSet inside(PartMesh mesh) {
        BitSet inside = new BitSet(size());
        List<Vec3> points = mesh.points().stream().map(this::local).toList();
        for (Face face : mesh.solid().faces()) {
            Cancellation.check();
            int[] corners = mesh.corners(face.index());
            for (int i = 0; i < corners.length; i += 3) {
                cross(points.get(corners[i]), points.get(corners[i + 1]), points.get(corners[i + 2]), inside);
            }
        }
        return inside;
    }

    private void cross(Vec3 a, Vec3 b, Vec3 c, BitSet inside) {
        double area = turn(a, b, c);
        if (Math.abs(area) < 1e-12) return;
        Coverage.cover(a, b, c, 0, columns, rows, (column, row) -> {
            Vec3 offset = offsets[row * columns + column];
            double ofA = turn(b, c, offset) / area;
            double ofB = turn(c, a, offset) / area;
            if (ofA < 0 || ofB < 0 || ofA + ofB > 1) return;
            double height = ofA * a.z() + ofB * b.z() + (1 - ofA - ofB) * c.z();
            int start = (row * columns + column) * layers;
            inside.flip(start + (int) Math.max(0, Math.min(layers, Math.ceil(height - offset.z()))), start + layers);
        });
    }

    private static double turn(Vec3 a, Vec3 b, Vec3 c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
