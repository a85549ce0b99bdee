package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A path from share 0 to share 1, with evenly spaced points that serve for every surface that it is tested against. */
public final class SampledPath {
    private static final int PIECES = 24;
    private static final int SPLINE_PIECES = 48;

    private final DoubleFunction<Vec3> path;
    private final int pieces;
    private final boolean straight;
    private Vec3 @Nullable [] points;

    /** How far each point lies from the chord between those beside it. */
    private final double[] bends;

    private SampledPath(DoubleFunction<Vec3> path, int pieces, boolean straight) {
        this.path = path;
        this.pieces = pieces;
        this.straight = straight;
        this.bends = new double[pieces + 1];
    }

    public static SampledPath of(DoubleFunction<Vec3> path, int pieces) {
        return new SampledPath(path, pieces, false);
    }

    public static SampledPath of(CurveSpan span) {
        return new SampledPath(
                span::point, span.curve() instanceof NurbsCurve ? SPLINE_PIECES : PIECES, span.curve() instanceof Line);
    }

    public Vec3 point(double share) {
        return path.apply(share);
    }

    /** Enough points to show where the path crosses a surface. */
    Vec3[] pointsAgainst(OrientedSurface surface) {
        if (straight && surface.geometry instanceof Plane) return new Vec3[] {point(0), point(1)};
        if (points == null) {
            points = new Vec3[pieces + 1];
            Arrays.setAll(points, i -> point((double) i / pieces));
            for (int i = 1; i < pieces && !straight; i++) {
                bends[i] = points[i - 1].toward(points[i + 1], 0.5).distance(points[i]);
            }
        }
        return points;
    }

    /** A generous bound on how far the path strays from the chord that starts at one of its points. */
    double bulge(int first) {
        return Math.max(bends[first], bends[first + 1]);
    }
}
