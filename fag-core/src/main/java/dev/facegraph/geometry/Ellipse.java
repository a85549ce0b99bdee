package dev.facegraph.geometry;

/** An ellipse in the frame's xy plane: {@code xRadius cos t} along x and {@code yRadius sin t} along y. */
public record Ellipse(Frame frame, double xRadius, double yRadius) implements Curve {
    /** Refuses radii that are not positive. */
    public Ellipse {
        Checks.positive(xRadius, "an ellipse's radius");
        Checks.positive(yRadius, "an ellipse's radius");
    }

    @Override
    public Vec3 point(double t) {
        return frame.point(xRadius * Math.cos(t), yRadius * Math.sin(t), 0);
    }

    @Override
    public Vec3 derivative(double t) {
        return frame.vector(-xRadius * Math.sin(t), yRadius * Math.cos(t), 0);
    }

    @Override
    public double project(Vec3 point) {
        Vec3 local = frame.local(point);
        return Nearest.onCurve(this, point, Angles.of(local.x() / xRadius, local.y() / yRadius));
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
    public Ellipse transformed(Transform transform) {
        return new Ellipse(
                Angles.keepingParameters(frame, transform), xRadius * transform.scale(), yRadius * transform.scale());
    }
}
