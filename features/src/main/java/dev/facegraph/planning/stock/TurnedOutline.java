package dev.facegraph.planning.stock;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.topology.Face;

/** The outline that a turning tool leaves when it comes from one end and never moves inward. Immutable. */
public final class TurnedOutline {
    private static final int STEPS = 1000;

    private final Line axis;
    private final Interval range;
    private final double[] radii = new double[STEPS];

    /**
     * Traces the spinning part.
     *
     * @param axis whose direction is that in which the tool comes
     * @param spare what is left on the radius
     */
    public TurnedOutline(PartMesh mesh, Line axis, double spare) {
        this.axis = axis;
        this.range = mesh.depths(axis.direction());
        for (Face face : mesh.solid().faces()) {
            int[] corners = mesh.corners(face.index());
            for (int i = 0; i < corners.length; i++) {
                trace(mesh.points().get(corners[i]), mesh.points().get(corners[i % 3 == 2 ? i - 2 : i + 1]), spare);
            }
        }
        for (int step = 1; step < STEPS; step++) radii[step] = Math.max(radii[step], radii[step - 1]);
    }

    /** Only a side that widens with depth can raise the outline beyond its start. */
    private void trace(Vec3 from, Vec3 to, double spare) {
        int first = step(from);
        int last = step(to);
        double start = axis.distance(from) + spare;
        double rise = axis.distance(to) + spare - start;
        radii[first] = Math.max(radii[first], start);
        for (int step = first; step <= last && rise > spare / 10; step++) {
            radii[step] =
                    Math.max(radii[step], start + rise * Math.min(1, (step - first + 1.0) / Math.max(1, last - first)));
        }
    }

    private int step(Vec3 point) {
        double share = (point.dot(axis.direction()) - range.min()) / range.length();
        return (int) Math.max(0, Math.min(STEPS - 1, share * STEPS));
    }

    public Line axis() {
        return axis;
    }

    /** The radius at the end where the tool starts. */
    public double startRadius() {
        return radii[0];
    }

    /** The point of the outline that is level with a point of the axis. */
    public double radiusAt(Vec3 point) {
        return radii[step(point)];
    }

    double distanceOutside(Vec3 point) {
        return axis.distance(point) - radiusAt(point);
    }
}
