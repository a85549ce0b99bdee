package dev.facegraph.geometry;

import java.util.function.UnaryOperator;

/**
 * A motion, mirror or uniform scaling, given by the images of the three axes and of the origin. Shears and uneven
 * scalings are refused, since they would not keep circles and cylinders.
 */
public record Transform(Vec3 x, Vec3 y, Vec3 z, Vec3 translation) {
    public static final Transform IDENTITY = new Transform(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO);
    private static final double SLACK = 1e-6;

    /** Refuses axes that are not perpendicular and equally long. */
    public Transform {
        double square = x.dot(x);
        double skew = Math.abs(x.dot(y)) + Math.abs(y.dot(z)) + Math.abs(z.dot(x));
        double uneven = Math.abs(y.dot(y) - square) + Math.abs(z.dot(z) - square);
        if (!(skew + uneven < SLACK * square) || !translation.isFinite()) {
            throw new IllegalArgumentException("a transform needs perpendicular axes of one non-zero length");
        }
    }

    public static Transform translating(Vec3 offset) {
        return new Transform(Vec3.X, Vec3.Y, Vec3.Z, offset);
    }

    /** Turns counter-clockwise, seen from the tip of the axis, about the line through {@code point}. */
    public static Transform rotating(Vec3 point, Vec3 axis, double radians) {
        Vec3 unit = Frame.of(point, axis).z();
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        return about(point, v -> v.times(cos).plus(sin, unit.cross(v)).plus((1 - cos) * unit.dot(v), unit));
    }

    public static Transform scaling(Vec3 center, double factor) {
        return about(center, v -> v.times(factor));
    }

    /** Reflects in the plane through {@code point}. */
    public static Transform mirroring(Vec3 point, Vec3 normal) {
        Vec3 unit = Frame.of(point, normal).z();
        return about(point, v -> v.plus(-2 * v.dot(unit), unit));
    }

    /** Takes coordinates in the frame to coordinates in the space that holds it. */
    public static Transform placing(Frame frame) {
        return new Transform(frame.x(), frame.y(), frame.z(), frame.origin());
    }

    private static Transform about(Vec3 fixed, UnaryOperator<Vec3> linear) {
        return new Transform(
                linear.apply(Vec3.X), linear.apply(Vec3.Y), linear.apply(Vec3.Z), fixed.minus(linear.apply(fixed)));
    }

    public Vec3 point(Vec3 point) {
        return translation.plus(vector(point));
    }

    public Vec3 vector(Vec3 vector) {
        return x.times(vector.x()).plus(vector.y(), y).plus(vector.z(), z);
    }

    public double scale() {
        return x.length();
    }

    public boolean mirrors() {
        return x.cross(y).dot(z) < 0;
    }

    /** Returns the transform that applies this one first and {@code next} second. */
    public Transform then(Transform next) {
        return new Transform(next.vector(x), next.vector(y), next.vector(z), next.point(translation));
    }

    public Transform inverse() {
        double shrink = 1 / x.dot(x);
        UnaryOperator<Vec3> back = v -> new Vec3(v.dot(x), v.dot(y), v.dot(z)).times(shrink);
        return new Transform(
                back.apply(Vec3.X),
                back.apply(Vec3.Y),
                back.apply(Vec3.Z),
                back.apply(translation).negate());
    }
}
