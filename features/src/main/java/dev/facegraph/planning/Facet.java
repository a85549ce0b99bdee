package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A triangle in a tool's own coordinates: the tool's end is the origin, and z is its axis. */
record Facet(Vec3 a, Vec3 b, Vec3 c) {
    /** Twice the area, in square millimeters, below which a triangle or its shadow is just a line. */
    private static final double NO_AREA = 1e-10;

    /** The point nearest to the z axis of what lies above a height, brought down to z = 0; null if nothing does. */
    @Nullable
    Vec3 nearestToAxisAbove(double height) {
        if (a.z() <= height && b.z() <= height && c.z() <= height) return null;
        List<Vec3> shadow = new ArrayList<>(4);
        clip(a, b, height, shadow);
        clip(b, c, height, shadow);
        clip(c, a, height, shadow);
        Vec3 nearest = shadow.get(0);
        double turning = 0;
        double swept = 0;
        for (int i = 0; i < shadow.size(); i++) {
            Vec3 from = shadow.get(i);
            Vec3 to = shadow.get((i + 1) % shadow.size());
            double turn = from.x() * to.y() - from.y() * to.x();
            turning += turn;
            swept += Math.abs(turn);
            Vec3 point = nearestOnSide(from, to);
            if (point.dot(point) < nearest.dot(nearest)) nearest = point;
        }
        boolean aroundAxis = swept > NO_AREA && swept == Math.abs(turning);
        return aroundAxis ? Vec3.ZERO : nearest;
    }

    private static void clip(Vec3 from, Vec3 to, double height, List<Vec3> shadow) {
        if (from.z() > height) shadow.add(new Vec3(from.x(), from.y(), 0));
        if ((from.z() > height) != (to.z() > height)) {
            Vec3 crossing = from.towards(to, (height - from.z()) / (to.z() - from.z()));
            shadow.add(new Vec3(crossing.x(), crossing.y(), 0));
        }
    }

    /** The distance from the origin. */
    double distance() {
        Vec3 normal = b.minus(a).cross(c.minus(a));
        if (normal.length() > NO_AREA
                && a.cross(b).dot(normal) >= 0
                && b.cross(c).dot(normal) >= 0
                && c.cross(a).dot(normal) >= 0) {
            return Math.abs(a.dot(normal)) / normal.length();
        }
        return Math.min(
                nearestOnSide(a, b).length(),
                Math.min(nearestOnSide(b, c).length(), nearestOnSide(c, a).length()));
    }

    private static Vec3 nearestOnSide(Vec3 from, Vec3 to) {
        Vec3 side = to.minus(from);
        double square = side.dot(side);
        return square == 0 ? from : from.plus(Math.max(0, Math.min(1, -from.dot(side) / square)), side);
    }
}
