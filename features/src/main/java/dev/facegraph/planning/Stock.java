package dev.facegraph.planning;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;

/** The block or bar from which a part is cut, placed around the part. Immutable. */
public final class Stock {
    private final Shape shape;
    private final Frame frame;
    private final Vec3 size;

    /** The shapes of stock. Later versions may add some. */
    public enum Shape {
        BLOCK,
        BAR;

        /** Returns the name that reports use. */
        public String key() {
            return Words.key(this);
        }
    }

    Stock(Shape shape, Frame frame, Vec3 size) {
        this.shape = shape;
        this.frame = frame;
        this.size = size;
    }

    public Shape shape() {
        return shape;
    }

    /** Returns the stock's center and axes, in the part's coordinates. A bar lies along z. */
    public Frame frame() {
        return frame;
    }

    /** Returns the millimeters along the frame's axes. For a bar, x and y are its diameter and z is its length. */
    public Vec3 size() {
        return size;
    }

    /** Returns the volume, in cubic millimeters. */
    public double volume() {
        return size.x() * size.y() * size.z() * (shape == Shape.BAR ? Math.PI / 4 : 1);
    }

    @Override
    public String toString() {
        return new StockSize(shape, size).toString();
    }

    /** How far it is from a point inside to the stock's skin, along a unit direction. */
    double distanceOut(Vec3 point, Vec3 direction) {
        Vec3 from = frame.local(point);
        Vec3 way = frame.local(frame.origin().plus(direction));
        double sideways = shape == Shape.BAR
                ? outOfCircle(from, way)
                : Math.min(outOfSlab(from.x(), way.x(), size.x()), outOfSlab(from.y(), way.y(), size.y()));
        return Math.max(0, Math.min(sideways, outOfSlab(from.z(), way.z(), size.z())));
    }

    private static double outOfSlab(double from, double way, double thickness) {
        if (Math.abs(way) < Sample.LEVEL) return Double.POSITIVE_INFINITY;
        return (Math.copySign(thickness / 2, way) - from) / way;
    }

    private double outOfCircle(Vec3 from, Vec3 way) {
        double speed = Math.hypot(way.x(), way.y());
        if (speed < Sample.LEVEL) return Double.POSITIVE_INFINITY;
        double along = (from.x() * way.x() + from.y() * way.y()) / speed;
        double room = size.x() * size.x() / 4 - from.x() * from.x() - from.y() * from.y();
        return (Math.sqrt(Math.max(0, along * along + room)) - along) / speed;
    }
}
