package dev.facegraph.modeling;

import dev.facegraph.topology.Solid;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A set of unit cells in a small grid: the slow, obvious model that set operations are checked against. */
public final class Voxels {
    public static final int SIZE = 4;

    private final BitSet cells = new BitSet();

    /** A box with whole-number corners, as x, y and z of its low corner and then of its high one. */
    public static int[] randomBox(Random random) {
        int[] box = new int[6];
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = random.nextInt(SIZE);
            box[axis + 3] = random.nextInt(box[axis] + 1, SIZE + 1);
        }
        return box;
    }

    /** The block between two corners. */
    public static Solid box(double x0, double y0, double z0, double x1, double y1, double z1) {
        return Shapes.moved(Solids.block(x1 - x0, y1 - y0, z1 - z0), x0, y0, z0);
    }

    public static Solid solid(int[] box) {
        return box(box[0], box[1], box[2], box[3], box[4], box[5]);
    }

    public static boolean holds(int[] box, int x, int y, int z) {
        return box[0] <= x && x < box[3] && box[1] <= y && y < box[4] && box[2] <= z && z < box[5];
    }

    void apply(SetOperation operation, int[] box) {
        for (int cell = 0; cell < SIZE * SIZE * SIZE; cell++) {
            boolean inBox = holds(box, cell % SIZE, cell / SIZE % SIZE, cell / SIZE / SIZE);
            if (operation == SetOperation.UNION && inBox) cells.set(cell);
            if (operation == (inBox ? SetOperation.DIFFERENCE : SetOperation.INTERSECTION)) cells.clear(cell);
        }
    }

    boolean has(int x, int y, int z) {
        boolean inGrid = Math.min(x, Math.min(y, z)) >= 0 && Math.max(x, Math.max(y, z)) < SIZE;
        return inGrid && cells.get(x + SIZE * (y + SIZE * z));
    }

    int volume() {
        return cells.cardinality();
    }

    int area() {
        int area = 0;
        for (int[] at : corners()) {
            int block = block(at);
            for (int neighbor : new int[] {6, 5, 3}) area += (block >> 7 ^ block >> neighbor) & 1;
        }
        return area;
    }

    /** The number of pieces that are joined through faces. */
    int pieces() {
        return groups(
                cells.stream().boxed().toList(),
                (a, b) -> Math.abs(a % SIZE - b % SIZE)
                                + Math.abs(a / SIZE % SIZE - b / SIZE % SIZE)
                                + Math.abs(a / SIZE / SIZE - b / SIZE / SIZE)
                        == 1);
    }

    /** Around each grid point, the full cells must be joined through faces, and so must the empty ones. */
    boolean isManifold() {
        for (int[] at : corners()) {
            for (int pattern : new int[] {block(at), ~block(at)}) {
                List<Integer> members = IntStream.range(0, 8)
                        .filter(bit -> (pattern >> bit & 1) != 0)
                        .boxed()
                        .toList();
                if (groups(members, (a, b) -> Integer.bitCount(a ^ b) == 1) > 1) return false;
            }
        }
        return true;
    }

    private static List<int[]> corners() {
        int side = SIZE + 1;
        return IntStream.range(0, side * side * side)
                .mapToObj(i -> new int[] {i % side, i / side % side, i / side / side})
                .toList();
    }

    /** One bit for each of the eight cells around a grid point. */
    private int block(int[] at) {
        int bits = 0;
        for (int bit = 0; bit < 8; bit++) {
            if (has(at[0] - 1 + (bit & 1), at[1] - 1 + (bit >> 1 & 1), at[2] - 1 + (bit >> 2))) bits |= 1 << bit;
        }
        return bits;
    }

    private static int groups(List<Integer> members, BiPredicate<Integer, Integer> adjacent) {
        Set<Integer> left = new HashSet<>(members);
        int groups = 0;
        for (int first : members) {
            if (!left.remove(first)) continue;
            groups++;
            Deque<Integer> pending = new ArrayDeque<>(List.of(first));
            while (!pending.isEmpty()) {
                int at = pending.remove();
                for (int other : members) {
                    if (adjacent.test(at, other) && left.remove(other)) pending.add(other);
                }
            }
        }
        return groups;
    }
}
