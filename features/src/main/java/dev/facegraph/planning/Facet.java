package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** A triangle in a tool's own coordinates: the tool's end is the origin, and z is its axis. */
record Facet(Vec3 a, Vec3 b, Vec3 c) {
    /** Twice the area, in square millimeters, below which a triangle or its shadow is just a line. */
    private static final double NO_AREA = 1e-10;

    /** The point nearest to the z axis of what lies above a height, brought down to z = 0; null if nothing does. */
    @Nullable
    Vec3 nearestToAxisAbove(double height) {
        if (a.z() <= height && b.z() <= height && c.z() <= height) return null;
        double[] shadow = new double[8];
        int end = clip(c, a, height, shadow, clip(b, c, height, shadow, clip(a, b, height, shadow, 0)));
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
        boolean aroundAxis = swept > NO_AREA && swept == Math.abs(turning);
        return aroundAxis ? Vec3.ZERO : new Vec3(nearestX, nearestY, 0);
    }

    /** Adds the x and y of a side's start, if it is above the height, and of its crossing; returns the new end. */
    private static int clip(Vec3 from, Vec3 to, double height, double[] shadow, int start) {
        int end = start;
        if (from.z() > height) {
            shadow[end++] = from.x();
            shadow[end++] = from.y();
        }
        if ((from.z() > height) != (to.z() > height)) {
            double share = (height - from.z()) / (to.z() - from.z());
            shadow[end++] = from.x() + share * (to.x() - from.x());
            shadow[end++] = from.y() + share * (to.y() - from.y());
        }
        return end;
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
