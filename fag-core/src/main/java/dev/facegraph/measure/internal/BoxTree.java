package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Vec3;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bounding volume hierarchy over numbered boxes. Immutable. */
public final class BoxTree {
    private static final int LEAF_SIZE = 8;

    private final List<Box> boxes;
    private final int[] order;
    private final Node root;

    private record Node(
            Box box,
            int from,
            int to,
            @Nullable Node low,
            @Nullable Node high) {}

    /** Keeps the list, which must not change afterwards. */
    public BoxTree(List<Box> boxes) {
        this.boxes = boxes;
        this.order = new int[boxes.size()];
        for (int i = 0; i < order.length; i++) order[i] = i;
        this.root = build(0, order.length);
    }

    /** The box around all the boxes. */
    public Box bounds() {
        return root.box;
    }

    private Node build(int from, int to) {
        double[] limits = new double[6];
        Arrays.fill(limits, Double.POSITIVE_INFINITY);
        for (int i = from; i < to; i++) {
            Box box = boxes.get(order[i]);
            for (int axis = 0; axis < 3; axis++) {
                limits[axis] = Math.min(limits[axis], along(box.min(), axis));
                limits[3 + axis] = Math.min(limits[3 + axis], -along(box.max(), axis));
            }
        }
        Box all = new Box(new Vec3(limits[0], limits[1], limits[2]), new Vec3(-limits[3], -limits[4], -limits[5]));
        if (to - from <= LEAF_SIZE) return new Node(all, from, to, null, null);
        Vec3 size = all.size();
        int longest = size.x() >= Math.max(size.y(), size.z()) ? 0 : size.y() >= size.z() ? 1 : 2;
        sort(from, to, longest, along(all.min(), longest), along(size, longest));
        int middle = (from + to) >>> 1;
        return new Node(all, from, to, build(from, middle), build(middle, to));
    }

    /** Packs each center's place above its number, so that a primitive sort does the work. */
    private void sort(int from, int to, int axis, double start, double length) {
        long[] keys = new long[to - from];
        for (int i = from; i < to; i++) {
            double share = (along(boxes.get(order[i]).center(), axis) - start) / length;
            keys[i - from] = (long) (int) (share * Integer.MAX_VALUE) << 32 | order[i];
        }
        Arrays.sort(keys);
        for (int i = from; i < to; i++) order[i] = (int) keys[i - from];
    }

    /** The numbers of the boxes that overlap the given one, ascending. */
    public int[] overlapping(Box box) {
        return search(box, null);
    }

    /** The numbers of the boxes that a ray meets within a distance, ascending. */
    public int[] crossed(Vec3 origin, Vec3 direction, double distance) {
        return search(root.box, new Ray(origin, direction, distance));
    }

    private int[] search(Box box, @Nullable Ray ray) {
        Search search = new Search(box, ray);
        search.visit(root);
        int[] found = Arrays.copyOf(search.found, search.count);
        Arrays.sort(found);
        return found;
    }

    private static double along(Vec3 vector, int axis) {
        return axis == 0 ? vector.x() : axis == 1 ? vector.y() : vector.z();
    }

    private record Ray(Vec3 origin, Vec3 direction, double distance) {
        boolean meets(Box box) {
            double enter = 0;
            double leave = distance;
            for (int axis = 0; axis < 3; axis++) {
                double low = along(box.min(), axis) - along(origin, axis);
                double high = along(box.max(), axis) - along(origin, axis);
                double speed = along(direction, axis);
                if (speed != 0) {
                    enter = Math.max(enter, (speed > 0 ? low : high) / speed);
                    leave = Math.min(leave, (speed > 0 ? high : low) / speed);
                } else if (low > 0 || high < 0) {
                    return false;
                }
            }
            return enter <= leave;
        }
    }

    private final class Search {
        private final Box box;
        private final @Nullable Ray ray;
        private int[] found = new int[LEAF_SIZE];
        private int count;

        Search(Box box, @Nullable Ray ray) {
            this.box = box;
            this.ray = ray;
        }

        private boolean meets(Box other) {
            return ray == null ? box.overlaps(other) : ray.meets(other);
        }

        void visit(Node node) {
            if (!meets(node.box)) return;
            if (node.low != null && node.high != null) {
                visit(node.low);
                visit(node.high);
                return;
            }
            for (int i = node.from; i < node.to; i++) {
                if (!meets(boxes.get(order[i]))) continue;
                if (count == found.length) found = Arrays.copyOf(found, 2 * count);
                found[count++] = order[i];
            }
        }
    }
}
