package dev.facegraph.recognition.breaks;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.SurfacePoint;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Patch;

/** How a spline bends. */
final class Curvature {
    /** Normals are compared this share of a surface's domain apart. */
    private static final double STEP = 1e-5;

    private Curvature() {}

    /** The principal curvature of greater size, positive where the patch is convex. */
    static double greatest(Patch patch, Vec3 point) {
        Surface surface = patch.surface();
        Uv at = surface.project(point);
        SurfacePoint here = surface.evaluate(at.u(), at.v());
        Vec3 normal = surface.normal(at.u(), at.v());
        double du = step(at.u(), surface.uDomain());
        double dv = step(at.v(), surface.vDomain());
        Vec3 byU = surface.normal(at.u() + du, at.v()).minus(normal).times(1 / du);
        Vec3 byV = surface.normal(at.u(), at.v() + dv).minus(normal).times(1 / dv);
        double e = here.du().dot(here.du());
        double f = here.du().dot(here.dv());
        double g = here.dv().dot(here.dv());
        double m = (byU.dot(here.dv()) + byV.dot(here.du())) / 2;
        double mean = (byU.dot(here.du()) * g - 2 * m * f + byV.dot(here.dv()) * e) / (2 * (e * g - f * f));
        double gauss = (byU.dot(here.du()) * byV.dot(here.dv()) - m * m) / (e * g - f * f);
        return (patch.faces().get(0).sameSense() ? 1 : -1)
                * (mean + Math.copySign(Math.sqrt(Math.max(0, mean * mean - gauss)), mean));
    }

    private static double step(double at, Interval domain) {
        return Double.isFinite(domain.length()) ? (at > domain.at(0.5) ? -STEP : STEP) * domain.length() : STEP;
    }
}
