package dev.facegraph.recognition.pattern;

import dev.facegraph.geometry.Vec3;
import java.util.List;

/**
 * The points of some identical features, and what the part around them makes likely.
 *
 * @param normal the unit normal of their plane
 * @param rounds the round faces whose axes are along the normal
 * @param side a unit vector in the plane along which the part is laid out, or zero
 * @param slack places this near one another are the same
 */
public record Site(List<Vec3> points, Vec3 normal, List<Round> rounds, Vec3 side, double slack) {
    /** A round face, with the point at which its axis meets the plane. */
    public record Round(Vec3 center, double radius) {}

    Vec3 centroid(List<Integer> members) {
        return members.stream().map(points::get).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / members.size());
    }
}
