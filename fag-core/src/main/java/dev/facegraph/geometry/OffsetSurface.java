package dev.facegraph.geometry;

/** The surface at a constant distance from another along its normal. It shares the other's parameters. */
public record OffsetSurface(Surface base, double offset) implements Surface {
    /** The share of a domain over which the normal's derivative is taken. */
    private static final double STEP = 1e-6;

    @Override
    public SurfacePoint evaluate(double u, double v) {
        SurfacePoint below = base.evaluate(u, v);
        Interval us = around(u, uDomain(), uClosed());
        Interval vs = around(v, vDomain(), vClosed());
        return new SurfacePoint(
                below.point().plus(offset, base.normal(u, v)),
                below.du().plus(offset / us.length(), base.normal(us.max(), v).minus(base.normal(us.min(), v))),
                below.dv().plus(offset / vs.length(), base.normal(u, vs.max()).minus(base.normal(u, vs.min()))));
    }

    private static Interval around(double value, Interval domain, boolean closed) {
        double step = Double.isFinite(domain.length()) ? STEP * domain.length() : STEP;
        double middle = closed ? value : Math.max(domain.min() + step, Math.min(domain.max() - step, value));
        return new Interval(middle - step, middle + step);
    }

    @Override
    public Vec3 normal(double u, double v) {
        return base.normal(u, v);
    }

    @Override
    public Uv project(Vec3 point) {
        return project(point, base.project(point));
    }

    @Override
    public Uv project(Vec3 point, Uv near) {
        return Nearest.onSurface(this, point, near);
    }

    @Override
    public Interval uDomain() {
        return base.uDomain();
    }

    @Override
    public Interval vDomain() {
        return base.vDomain();
    }

    @Override
    public boolean uClosed() {
        return base.uClosed();
    }

    @Override
    public boolean vClosed() {
        return base.vClosed();
    }

    @Override
    public OffsetSurface transformed(Transform transform) {
        return new OffsetSurface(base.transformed(transform), offset * transform.scale());
    }
}
