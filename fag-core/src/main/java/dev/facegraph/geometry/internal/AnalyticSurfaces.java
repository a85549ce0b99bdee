package dev.facegraph.geometry.internal;

import dev.facegraph.geometry.ExtrudedSurface;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.NurbsSurface;
import dev.facegraph.geometry.OffsetSurface;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Vec3;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plane, cylinder, cone, sphere or torus that a spline, swept or offset surface really is. A shape that fits
 * to rounding error is preferred to a simpler one that only comes near, so a narrow band of a torus stays a torus.
 */
public final class AnalyticSurfaces {
    /** The share of a surface's size within which a fit is exact but for the digits of its file. */
    private static final double EXACT = 1e-7;

    /** The share of its size that a surface may deviate, whatever the tolerance: any small patch is nearly flat. */
    private static final double LOOSEST = 1e-4;

    /** How far, in radians, normals may differ. More would turn tangent edges into sharp ones. */
    private static final double NORMAL_SLACK = 5e-3;

    /** A first fit that misses by less than this many tolerances is worth refining. */
    private static final double PROMISING = 100;

    /** Among inexact fits, a simpler shape wins unless it misses by this many times more. */
    private static final double SIMPLER_WINS = 4;

    /** A round shape whose radius is this many times the patch is too flat to tell from others. */
    private static final double FLATTEST = 1e4;

    private static final double ISO_SHARE = 0.37;

    /**
     * A simpler surface.
     *
     * @param agrees whether its normal is the original's, as opposed to the reverse
     * @param deviation the largest distance of the original from it
     */
    public record Match(Surface surface, boolean agrees, double deviation) {}

    private enum Kind {
        PLANE(null),
        CYLINDER(RoundFit.CYLINDER),
        CONE(RoundFit.CONE),
        SPHERE(null),
        TORUS(RoundFit.TORUS);

        final @Nullable RoundFit round;

        Kind(@Nullable RoundFit round) {
            this.round = round;
        }
    }

    private final SurfaceSamples samples;
    private final double tolerance;
    private final double exact;

    private AnalyticSurfaces(SurfaceSamples samples, double tolerance) {
        this.samples = samples;
        this.tolerance = Math.min(tolerance, LOOSEST * samples.size);
        this.exact = Math.min(this.tolerance, EXACT * samples.size);
    }

    /** Tells whether a surface is of a kind that may hide a simpler one. */
    public static boolean mayHideOne(Surface surface) {
        return surface instanceof NurbsSurface
                || surface instanceof ExtrudedSurface
                || surface instanceof RevolvedSurface
                || surface instanceof OffsetSurface;
    }

    /** Points of a face's {@code boundary} say where to look on a surface without ends. */
    public static Optional<Match> recover(Surface surface, List<Vec3> boundary, double tolerance) {
        SurfaceSamples samples = new SurfaceSamples(surface, boundary);
        return samples.size > 0
                ? Optional.ofNullable(new AnalyticSurfaces(samples, tolerance).best())
                : Optional.empty();
    }

    private @Nullable Match best() {
        Match best = null;
        for (Kind kind : Kind.values()) {
            Match match = check(fit(kind, false), exact);
            if (match != null) return match;
        }
        for (Kind kind : Kind.values()) {
            Match match = check(fit(kind, true), tolerance);
            if (match != null && (best == null || SIMPLER_WINS * match.deviation() < best.deviation())) best = match;
        }
        return best;
    }

    private @Nullable Surface fit(Kind kind, boolean refined) {
        RoundFit round = kind.round;
        try {
            if (round == null) return kind == Kind.PLANE ? plane() : sphere();
            Line axis = round.axis(samples);
            Surface first = round.about(axis, samples);
            if (!refined || first == null || !near(first, PROMISING * tolerance)) return first;
            return round.about(round.refine(axis, samples), samples);
        } catch (IllegalArgumentException e) {
            // The samples gave no radius or no axis, so they are not of this kind.
            return null;
        }
    }

    private Plane plane() {
        Vec3 mean = SmallSystems.mean(samples.points);
        Vec3 normal = SmallSystems.thinnest(SmallSystems.relativeTo(mean, samples.points));
        Vec3 facing = normal.dot(SmallSystems.mean(samples.normals)) < 0 ? normal.negate() : normal;
        return new Plane(Frame.of(mean, facing, samples.point(1, 0).minus(samples.point(0, 0))));
    }

    /** Of the two families of parameter lines, the one that is not great circles goes round the original's axis. */
    private Sphere sphere() {
        Vec3 center = SmallSystems.center(samples.points, Vec3.X, Vec3.Y, Vec3.Z);
        Vec3 on = samples.point(ISO_SHARE, ISO_SHARE);
        Vec3 aboutU = across(on, samples.point(0, ISO_SHARE), samples.point(2 * ISO_SHARE, ISO_SHARE));
        Vec3 aboutV = across(on, samples.point(ISO_SHARE, 0), samples.point(ISO_SHARE, 2 * ISO_SHARE));
        boolean uGoesRound = Math.abs(aboutU.dot(on.minus(center))) >= Math.abs(aboutV.dot(on.minus(center)));
        Vec3 start = uGoesRound ? samples.point(0, ISO_SHARE) : samples.point(ISO_SHARE, 0);
        Frame frame = Frame.of(center, uGoesRound ? aboutU : aboutV, start.minus(center));
        return new Sphere(frame, SmallSystems.meanDistance(samples.points, center));
    }

    private static Vec3 across(Vec3 a, Vec3 b, Vec3 c) {
        return c.minus(a).cross(b.minus(a)).unit();
    }

    private boolean near(Surface candidate, double limit) {
        for (Vec3 point : samples.points) {
            if (!(candidate.distance(point) <= limit)) return false;
        }
        return true;
    }

    private @Nullable Match check(@Nullable Surface candidate, double limit) {
        if (candidate == null || !near(candidate, limit)) return null;
        if (candidate.point(0, 0).distance(candidate.point(1, 1)) > FLATTEST * samples.size
                && !(candidate instanceof Plane)) {
            return null;
        }
        boolean agrees = candidate.normal(samples.points[0]).dot(samples.normals[0]) > 0;
        for (int i = 0; i < samples.points.length; i++) {
            Vec3 normal = candidate.normal(samples.points[i]).times(agrees ? 1 : -1);
            if (!(normal.distance(samples.normals[i]) <= NORMAL_SLACK)) return null;
        }
        double deviation = samples.deviation(candidate, limit);
        return deviation <= limit ? new Match(candidate, agrees, deviation) : null;
    }
}
