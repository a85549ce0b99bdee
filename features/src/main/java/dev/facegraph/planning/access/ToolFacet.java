package dev.facegraph.planning.access;

import dev.facegraph.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** A triangle in a tool's own coordinates: the tool's end is the origin, and z is its axis. */
record ToolFacet(Vec3 a, Vec3 b, Vec3 c) {
    /** Twice the area, in square millimeters, below which a triangle or its shadow is just a line. */
    private static final double NO_AREA = 1e-10;

    /** A quick test: whether all its corners lie further out than a radius, in the direction of the first. */
    boolean isBeside(double radius) {
        double square = a.x() * a.x() + a.y() * a.y();
        double least = radius * Math.sqrt(square);
        return square > least && a.x() * b.x() + a.y() * b.y() > least && a.x() * c.x() + a.y() * c.y() > least;
    }

    /** The point nearest to the z axis of what lies between two heights, at z = 0; null if nothing does. */
    @Nullable
    Vec3 nearestToAxisBetween(double low, double high) {
        if (a.z() <= low && b.z() <= low && c.z() <= low) return null;
        if (low >= high || (a.z() >= high && b.z() >= high && c.z() >= high)) return null;
        double[] shadow = new double[12];
        int end = clip(c, a, low, high, shadow, clip(b, c, low, high, shadow, clip(a, b, low, high, shadow, 0)));
        double nearestX = shadow[0];
        double nearestY = shadow[1];
        double turning = 0;
        double swept = 0;
        for (int i = 0; i < end; i += 2) {
            double x = shadow[i];
            double y = shadow[i + 1];
            double dx = shadow[(i + 2) % end] - x;
            double dy = shadow[(i + 3) % end] - y;
            turning += x * dy - y * dx;
            swept += Math.abs(x * dy - y * dx);
            double share = share(x * dx + y * dy, dx * dx + dy * dy);
            x += share * dx;
            y += share * dy;
            if (x * x + y * y < nearestX * nearestX + nearestY * nearestY) {
                nearestX = x;
                nearestY = y;
            }
        }
        boolean aroundAxis = swept > NO_AREA && swept - Math.abs(turning) <= NO_AREA;
        return aroundAxis ? Vec3.ZERO : new Vec3(nearestX, nearestY, 0);
    }

    /** Adds the x and y of the ends of what a side has between the heights; returns the new end of the shadow. */
    private static int clip(Vec3 from, Vec3 to, double low, double high, double[] shadow, int start) {
        double rise = to.z() - from.z();
        double first = 0;
        double last = 1;
        if (rise != 0) {
            first = Math.max(0, ((rise > 0 ? low : high) - from.z()) / rise);
            last = Math.min(1, ((rise > 0 ? high : low) - from.z()) / rise);
        }
        if (first > last || (rise == 0 && (from.z() < low || from.z() > high))) return start;
        shadow[start] = from.x() + first * (to.x() - from.x());
        shadow[start + 1] = from.y() + first * (to.y() - from.y());
        shadow[start + 2] = from.x() + last * (to.x() - from.x());
        shadow[start + 3] = from.y() + last * (to.y() - from.y());
        return start + 4;
    }

    /** Whether it comes nearer to the origin than a distance. */
    boolean isWithin(double distance) {
        Vec3 normal = b.minus(a).cross(c.minus(a));
        double size = normal.length();
        if (Math.abs(a.dot(normal)) > distance * size) return false;
        if (size > NO_AREA
                && a.cross(b).dot(normal) >= 0
                && b.cross(c).dot(normal) >= 0
                && c.cross(a).dot(normal) >= 0) {
            return true;
        }
        return Math.min(
                        nearestOnSide(a, b).length(),
                        Math.min(
                                nearestOnSide(b, c).length(),
                                nearestOnSide(c, a).length()))
                < distance;
    }

    private static Vec3 nearestOnSide(Vec3 from, Vec3 to) {
        Vec3 side = to.minus(from);
        return from.plus(share(from.dot(side), side.dot(side)), side);
    }

    /** How far along a side its point nearest to the origin lies, from start·side and side·side. */
    private static double share(double along, double square) {
        if (along >= 0) return 0;
        return -along >= square ? 1 : -along / square;
    }
}
