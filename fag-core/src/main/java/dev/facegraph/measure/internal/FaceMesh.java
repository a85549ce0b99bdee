package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The triangles of one face: three numbers of points each, and a normal for each of those corners. */
public final class FaceMesh {
    private final int[] corners;
    private final Vec3[] normals;

    private FaceMesh(int[] corners, Vec3[] normals) {
        this.corners = corners;
        this.normals = normals;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public int point(int corner) {
        return corners[corner];
    }

    public Vec3 normal(int corner) {
        return normals[corner];
    }

    static final class Builder {
        private int[] corners = new int[6];
        private final List<Vec3> normals = new ArrayList<>();

        /** Leaves out a triangle that has two corners on one point, as at a pole. */
        void add(int[] points, Vec3[] cornerNormals) {
            if (points[0] == points[1] || points[1] == points[2] || points[2] == points[0]) return;
            if (normals.size() == corners.length) corners = Arrays.copyOf(corners, 2 * corners.length);
            System.arraycopy(points, 0, corners, normals.size(), 3);
            Collections.addAll(normals, cornerNormals);
        }

        void addSliver(int a, int b, int c, Vec3 normal) {
            add(new int[] {a, b, c}, new Vec3[] {normal, normal, normal});
        }

        FaceMesh build() {
            return new FaceMesh(Arrays.copyOf(corners, normals.size()), normals.toArray(new Vec3[0]));
        }
    }
}
