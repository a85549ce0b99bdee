package dev.facegraph.modeling.internal.facets;

import dev.facegraph.geometry.Vec3;
import java.util.Arrays;
import java.util.List;

/** A polygon of a mesh, counter-clockwise seen from outside. Immutable. */
public final class Facet {
    private final int[] corners;
    private final int line;
    private final String part;

    /**
     * Keeps the array, which must not change afterwards.
     *
     * @param corners indices of the mesh's points
     * @param line where its file gives it, from 1; zero if there are no lines
     * @param part the name of the object that it belongs to, or the empty string
     */
    public Facet(int[] corners, int line, String part) {
        this.corners = corners;
        this.line = line;
        this.part = part;
    }

    public int size() {
        return corners.length;
    }

    /** The index of a corner's point. Corners are counted round and round. */
    public int corner(int number) {
        return corners[number % corners.length];
    }

    public int line() {
        return line;
    }

    public String part() {
        return part;
    }

    Facet withCorners(int... others) {
        return new Facet(others, line, part);
    }

    Facet reversed() {
        int[] backwards = new int[corners.length];
        Arrays.setAll(backwards, i -> corners[corners.length - 1 - i]);
        return withCorners(backwards);
    }

    /** The normal, as long as twice the area. */
    Vec3 areaVector(List<Vec3> points) {
        Vec3 first = points.get(corners[0]);
        Vec3 sum = Vec3.ZERO;
        for (int i = 1; i + 1 < corners.length; i++) {
            sum = sum.plus(points.get(corners[i])
                    .minus(first)
                    .cross(points.get(corners[i + 1]).minus(first)));
        }
        return sum;
    }

    Vec3 center(List<Vec3> points) {
        Vec3 sum = Vec3.ZERO;
        for (int corner : corners) sum = sum.plus(points.get(corner));
        return sum.times(1.0 / corners.length);
    }
}
