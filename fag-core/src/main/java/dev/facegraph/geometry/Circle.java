package dev.facegraph.geometry;

/** A circle in the frame's xy plane. The parameter is the angle from x toward y. */
public record Circle(Frame frame, double radius) implements Curve {
    /** Refuses a radius that is not positive. */
    public Circle {
        Checks.positive(radius, "a circle's radius");
    }

    @Override
    public Vec3 point(double t) {
        return frame.point(radius * Math.cos(t), radius * Math.sin(t), 0);
    }

    @Override
    public Vec3 derivative(double t) {
        return frame.vector(-radius * Math.sin(t), radius * Math.cos(t), 0);
    }

    @Override
    public double project(Vec3 point) {
        Vec3 local = frame.local(point);
        return Angles.of(local.x(), local.y());
    }

    @Override
    public Interval domain() {
        return Interval.TURN;
    }

    @Override
    public boolean closed() {
        return true;
    }

    @Override
    public Circle transformed(Transform transform) {
        return new Circle(Angles.keepingParameters(frame, transform), radius * transform.scale());
    }
}
