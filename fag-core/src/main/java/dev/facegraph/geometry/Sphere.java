package dev.facegraph.geometry;

/** A sphere about the frame's origin: u is the longitude and v the latitude. */
public record Sphere(Frame frame, double radius) implements Surface {
    private static final Interval LATITUDES = new Interval(-Math.PI / 2, Math.PI / 2);

    /** Refuses a radius that is not positive. */
    public Sphere {
        Checks.positive(radius, "a sphere's radius");
    }

    @Override
    public SurfacePoint evaluate(double u, double v) {
        double out = radius * Math.cos(v);
        double up = radius * Math.sin(v);
        return Angles.revolve(frame, u, out, up, -up, out);
    }

    @Override
    public Vec3 normal(double u, double v) {
        return Angles.direction(frame, u, v);
    }

    @Override
    public Uv project(Vec3 point) {
        Vec3 local = frame.local(point);
        return new Uv(Angles.of(local.x(), local.y()), Math.atan2(local.z(), Angles.radius(local)));
    }

    @Override
    public Interval uDomain() {
        return Interval.TURN;
    }

    @Override
    public Interval vDomain() {
        return LATITUDES;
    }

    @Override
    public boolean uClosed() {
        return true;
    }

    @Override
    public Sphere transformed(Transform transform) {
        return new Sphere(frame.transformed(transform), radius * transform.scale());
    }
}
