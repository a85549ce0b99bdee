package dev.facegraph.modeling.internal.cells;

import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds where a closed set of faces fails to be a manifold. */
public final class Touchings {
    private final Complex complex;
    private final IntPredicate counts;
    private final double tolerance;
    private final BitSet crowded = new BitSet();

    /** A stretch along which surfaces touch, or a point where both ends are the same and there is no curve. */
    public record Touching(Vec3 start, Vec3 end, boolean alongEdge) {}

    private Touchings(Complex complex, IntPredicate counts, double tolerance) {
        this.complex = complex;
        this.counts = counts;
        this.tolerance = tolerance;
    }

    /** The edges with more than two of the accepted faces, then the vertices with more than one fan of them. */
    public static List<Touching> of(Complex complex, IntPredicate counts, double tolerance) {
        Touchings finder = new Touchings(complex, counts, tolerance);
        List<Touching> found = finder.alongEdges();
        for (int vertex = 0; vertex < complex.vertexSlots(); vertex++) {
            if (finder.fans(vertex) > 1) found.add(new Touching(complex.point(vertex), complex.point(vertex), false));
        }
        return found;
    }

    private int accepted(int[] uses) {
        int count = 0;
        for (int use : uses) count += counts.test(complex.faceOf(use)) ? 1 : 0;
        return count;
    }

    private int fans(int vertex) {
        int count = accepted(complex.loneUses(vertex));
        for (int[] fan : Fans.at(complex, vertex, counts)) count += fan.length > 1 ? 1 : 0;
        return count;
    }

    private List<Touching> alongEdges() {
        for (int edge = 0; edge < complex.edgeSlots(); edge++) {
            crowded.set(edge, accepted(complex.radialUses(edge)) > 2);
        }
        List<Touching> found = new ArrayList<>();
        for (int edge = crowded.nextSetBit(0); edge >= 0; edge = crowded.nextSetBit(edge + 1)) {
            crowded.clear(edge);
            found.add(new Touching(farEnd(2 * edge + 1), farEnd(2 * edge), true));
        }
        return found;
    }

    /** Follows crowded edges straight on from a course, and strikes them off. */
    private Vec3 farEnd(int first) {
        Vec3 start = complex.point(complex.origin(first));
        int course = first;
        for (int on = straightOn(start, course); on != Complex.NONE; on = straightOn(start, course)) {
            crowded.clear(on >> 1);
            course = on;
        }
        return complex.point(complex.origin(course ^ 1));
    }

    private int straightOn(Vec3 start, int course) {
        int vertex = complex.origin(course ^ 1);
        for (int on : complex.coursesLeaving(vertex)) {
            boolean straight = complex.curve(on >> 1) == null && complex.curve(course >> 1) == null;
            Vec3 end = complex.point(complex.origin(on ^ 1));
            if (straight && crowded.get(on >> 1) && Segments.distance(complex.point(vertex), start, end) <= tolerance) {
                return on;
            }
        }
        return Complex.NONE;
    }
}
