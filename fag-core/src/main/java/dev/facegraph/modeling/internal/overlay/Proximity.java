package dev.facegraph.modeling.internal.overlay;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.internal.FaceRegion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decides whether a curved face comes near another face, by halving its parameter range until each part lies in a
 * ball that misses the other. It errs toward touching: a gap too narrow to resolve counts as none.
 */
final class Proximity {
    /** Balls are not made smaller than this share of the curved face. */
    private static final double FINEST = 1e-4;
    /** Faces that stay close over a large area would take more balls than this. */
    private static final int MOST_BALLS = 400_000;
    /** The parts along each parameter at the start: small enough that nine samples show their size. */
    private static final int GRID = 8;
    /** What the surface may bulge beyond those samples. */
    private static final double BULGE = 1.2;

    private final FaceRegion curved;
    private final FaceRegion other;
    private final Surface surface;
    private final double tolerance;
    private final double finest;
    private int balls;

    Proximity(FaceRegion curved, FaceRegion other, double tolerance) {
        this.curved = curved;
        this.other = other;
        this.surface = curved.face().surface();
        this.tolerance = tolerance;
        finest = Math.max(tolerance, FINEST * curved.bounds().diagonal());
    }

    /** Points spread over the inside of a face. */
    static List<Vec3> samples(FaceRegion region) {
        List<Vec3> points = new ArrayList<>(List.of(region.interiorPoint()));
        for (int i = 0; i < GRID * GRID; i++) {
            Uv at = new Uv(
                    part(region.uRange(), i / GRID, GRID).at(0.5),
                    part(region.vRange(), i % GRID, GRID).at(0.5));
            if (region.contains(at)) points.add(region.face().surface().point(at.u(), at.v()));
        }
        return points;
    }

    boolean touch() {
        for (int i = 0; i < GRID * GRID; i++) {
            if (touch(part(curved.uRange(), i / GRID, GRID), part(curved.vRange(), i % GRID, GRID))) return true;
        }
        return false;
    }

    private static Interval part(Interval whole, int index, int parts) {
        return new Interval(whole.at((double) index / parts), whole.at((index + 1.0) / parts));
    }

    private boolean touch(Interval u, Interval v) {
        Cancellation.check();
        Vec3 center = surface.point(u.at(0.5), v.at(0.5));
        double[] reach = new double[9];
        for (int i = 0; i < 9; i++) {
            int column = i / 3;
            reach[i] = center.distance(surface.point(u.at(column / 2.0), v.at(i % 3 / 2.0)));
        }
        double radius = BULGE * Arrays.stream(reach).max().orElse(0) + tolerance;
        if (missesOther(center, radius)) return false;
        if (!curved.contains(new Uv(u.at(0.5), v.at(0.5))) && !curved.nearBoundary(center, radius)) return false;
        if (radius <= 2 * finest || ++balls > MOST_BALLS) return true;
        return reach[1] + reach[7] > reach[3] + reach[5]
                ? touch(part(u, 0, 2), v) || touch(part(u, 1, 2), v)
                : touch(u, part(v, 0, 2)) || touch(u, part(v, 1, 2));
    }

    private boolean missesOther(Vec3 center, double radius) {
        if (!other.bounds().grown(radius).contains(center)) return true;
        Uv at = other.face().surface().project(center);
        Vec3 foot = other.face().surface().point(at.u(), at.v());
        return foot.distance(center) > radius || (!other.contains(at) && !other.nearBoundary(foot, 2 * radius));
    }
}
