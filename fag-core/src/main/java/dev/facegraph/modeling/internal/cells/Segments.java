package dev.facegraph.modeling.internal.cells;

import dev.facegraph.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** Distances between points and straight segments. */
public final class Segments {
    /** The squared sine of the angle below which doubles cannot tell where two lines pass each other. */
    private static final double PARALLEL = 1e-26;

    private Segments() {}

    /** The share of the way from a to b at which their line is nearest to a point. */
    public static double share(Vec3 point, Vec3 a, Vec3 b) {
        Vec3 run = b.minus(a);
        double square = run.dot(run);
        return square == 0 ? 0 : point.minus(a).dot(run) / square;
    }

    public static double distance(Vec3 point, Vec3 a, Vec3 b) {
        return a.toward(b, Math.max(0, Math.min(1, share(point, a, b)))).distance(point);
    }

    /** The point halfway between two segments, if they pass within {@code reach} of each other between their ends. */
    public static @Nullable Vec3 crossing(Vec3 a, Vec3 b, Vec3 c, Vec3 d, double reach) {
        Vec3 first = b.minus(a);
        Vec3 second = d.minus(c);
        Vec3 normal = first.cross(second);
        double square = normal.dot(normal);
        if (square <= PARALLEL * first.dot(first) * second.dot(second)) return null;
        double along = c.minus(a).cross(second).dot(normal) / square;
        if (along <= 0 || along >= 1) return null;
        Vec3 onFirst = a.plus(along, first);
        double across = share(onFirst, c, d);
        Vec3 onSecond = c.plus(across, second);
        return across > 0 && across < 1 && onFirst.distance(onSecond) <= reach ? onFirst.toward(onSecond, 0.5) : null;
    }

    /** Tells whether two segments come within {@code reach} of each other anywhere. */
    public static boolean near(Vec3 a, Vec3 b, Vec3 c, Vec3 d, double reach) {
        return distance(a, c, d) <= reach
                || distance(b, c, d) <= reach
                || distance(c, a, b) <= reach
                || distance(d, a, b) <= reach
                || crossing(a, b, c, d, reach) != null;
    }
}
