package dev.facegraph.modeling.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Groups what meets at a vertex into the surfaces and wires that touch only there: the paper's partial vertices. */
public final class Fans {
    private Fans() {}

    /**
     * The courses that leave a vertex, grouped by the faces that join them. Only the faces that {@code counts} accepts
     * join courses, so a course without such a face stands alone.
     */
    public static List<int[]> at(Complex complex, int vertex, IntPredicate counts) {
        List<int[]> fans = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        int[] leaving = complex.coursesLeaving(vertex);
        Arrays.sort(leaving);
        for (int first : leaving) {
            if (!seen.add(first)) continue;
            Ints fan = new Ints();
            fan.add(first);
            for (int i = 0; i < fan.size(); i++) {
                for (int use : complex.radialUses(fan.get(i) >> 1)) {
                    int neighbor = complex.course(use) == fan.get(i)
                            ? complex.course(complex.previous(use)) ^ 1
                            : complex.course(complex.next(use));
                    if (counts.test(complex.faceOf(use)) && seen.add(neighbor)) fan.add(neighbor);
                }
            }
            fans.add(fan.toArray());
        }
        return fans;
    }
}
