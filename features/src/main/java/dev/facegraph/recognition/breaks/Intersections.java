package dev.facegraph.recognition.breaks;

import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Patch;
import java.util.List;
import java.util.Optional;

/** Finds where the surfaces of two or three patches meet, by Newton's method on their tangent planes. */
final class Intersections {
    private static final int MOST_STEPS = 8;

    /** Below this volume spanned by their normals, surfaces are tangent and have no sharp meeting. */
    private static final double LEAST_SPAN = 0.05;

    /** A step shorter than this share of the way so far ends the search. */
    private static final double CONVERGED = 1e-7;

    private Intersections() {}

    /** The point on all the surfaces that is nearest to {@code start}, unless they are tangent or do not meet there. */
    static Optional<Vec3> nearest(Vec3 start, List<Patch> patches) {
        boolean planes = patches.stream().allMatch(Patch::isPlane);
        Vec3 at = start;
        for (int i = 0; i < MOST_STEPS; i++) {
            Vec3[] normals = new Vec3[3];
            double[] heights = new double[3];
            for (int k = 0; k < patches.size(); k++) {
                Surface surface = patches.get(k).surface();
                Uv foot = surface.project(at);
                normals[k] = surface.normal(foot.u(), foot.v());
                heights[k] = surface.point(foot.u(), foot.v()).minus(at).dot(normals[k]);
            }
            if (patches.size() == 2) normals[2] = normals[0].cross(normals[1]).unit();
            double span = normals[0].dot(normals[1].cross(normals[2]));
            if (!(Math.abs(span) >= LEAST_SPAN)) return Optional.empty();
            Vec3 step = Vec3.ZERO;
            for (int k = 0; k < 3; k++) {
                step = step.plus(heights[k] / span, normals[(k + 1) % 3].cross(normals[(k + 2) % 3]));
            }
            at = at.plus(step);
            if (planes || step.length() <= CONVERGED * (at.distance(start) + at.length())) return Optional.of(at);
        }
        return Optional.empty();
    }
}
