package dev.facegraph.geometry;

/** Normals of surfaces that have no formula for them. */
final class Normals {
    private static final double PINCHED = 1e-9;
    private static final double FIRST_NUDGE = 1e-7;
    private static final double LAST_NUDGE = 0.02;

    private Normals() {}

    static Vec3 at(Surface surface, double u, double v) {
        SurfacePoint here = surface.evaluate(u, v);
        for (double share = FIRST_NUDGE; pinched(here) && share < LAST_NUDGE; share *= 10) {
            here = surface.evaluate(inward(u, surface.uDomain(), share), inward(v, surface.vDomain(), share));
        }
        return here.du().cross(here.dv()).unit();
    }

    private static boolean pinched(SurfacePoint at) {
        return at.du().cross(at.dv()).length()
                <= PINCHED * Math.max(at.du().dot(at.du()), at.dv().dot(at.dv()));
    }

    private static double inward(double value, Interval domain, double share) {
        return Double.isFinite(domain.length()) ? value + share * (domain.at(0.5) - value) : value + share;
    }
}
