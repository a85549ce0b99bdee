package dev.facegraph.modeling.internal.cells;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** The order of faces about an edge, and the wedges of space between them. */
public final class Radial {
    /** How far into a curved face its bend is probed, as a share of the edge's length. */
    private static final double PROBE = 0.1;
    /** The share of that bend that counts: enough to part tangent faces, too little to reorder others. */
    private static final double BEND_WEIGHT = 2e-3;

    private Radial() {}

    /** One side of a face, at one of its uses. */
    public record Flank(int use, int side) {}

    /** Puts the uses of an edge in counter-clockwise order about it. */
    public static void sort(Complex complex, int edge) {
        int[] uses = complex.radialUses(edge);
        if (uses.length < 3) return;
        CurveSpan span = complex.span(2 * edge);
        Vec3 tangent = span.tangent(0.5);
        if (tangent.length() == 0) return;
        Frame frame = Frame.of(span.point(0.5), tangent);
        double reach = PROBE * span.point(0.5).distance(span.point(0));
        record Blade(int use, double angle) {}
        List<Blade> blades = new ArrayList<>();
        for (int use : uses) blades.add(new Blade(use, angle(complex, use, frame, reach)));
        blades.sort(Comparator.comparingDouble(Blade::angle).thenComparingInt(Blade::use));
        for (int i = 0; i < uses.length; i++) {
            complex.linkRadially(
                    blades.get(i).use(), blades.get((i + 1) % uses.length).use());
        }
    }

    public static void sortAll(Complex complex) {
        for (int edge = 0; edge < complex.edgeSlots(); edge++) {
            Cancellation.check();
            sort(complex, edge);
        }
    }

    private static double angle(Complex complex, int use, Frame frame, double reach) {
        int face = complex.faceOf(use);
        Vec3 inward = complex.normal(face, frame.origin()).cross(frame.z());
        if ((complex.course(use) & 1) != 0) inward = inward.negate();
        double angle = Math.atan2(inward.dot(frame.y()), inward.dot(frame.x()));
        Surface surface = complex.sheet(face).surface();
        if (!(surface instanceof Plane)) {
            Vec3 chord = foot(surface, frame.origin().plus(reach, inward)).minus(foot(surface, frame.origin()));
            angle += BEND_WEIGHT * Math.atan2(inward.cross(chord).dot(frame.z()), inward.dot(chord));
        }
        return Interval.TURN.wrap(angle);
    }

    private static Vec3 foot(Surface surface, Vec3 point) {
        Uv at = surface.project(point);
        return surface.point(at.u(), at.v());
    }

    /** The flank that looks at the given one across the wedge of space between them. */
    public static Flank facing(Complex complex, int use, int side) {
        boolean counterClockwise = ((complex.course(use) ^ side) & 1) == 0;
        int other = counterClockwise ? complex.radialNext(use) : complex.radialPrevious(use);
        boolean front = counterClockwise == ((complex.course(other) & 1) != 0);
        return new Flank(other, 2 * complex.faceOf(other) + (front ? 0 : 1));
    }

    /**
     * The skin of a side: all the sides reached from it through wedges. They form a closed surface that faces one
     * piece of space. They are marked in {@code seen}.
     */
    public static int[] skin(Complex complex, int first, BitSet seen) {
        Ints sides = new Ints();
        sides.add(first);
        seen.set(first);
        for (int i = 0; i < sides.size(); i++) {
            Cancellation.check();
            for (int use : complex.faceUses(sides.get(i) >> 1)) {
                if (complex.course(use) < 0) continue;
                int side = facing(complex, use, sides.get(i)).side();
                if (!seen.get(side)) sides.add(side);
                seen.set(side);
            }
        }
        return sides.toArray();
    }
}
