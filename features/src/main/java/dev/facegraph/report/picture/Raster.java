package dev.facegraph.report.picture;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Tessellation.Triangle;
import java.util.Arrays;
import java.util.List;

/** For each sample of a parallel projection, the nearest face, its depth and how brightly it is lit. */
final class Raster {
    static final int NOTHING = -1;

    /** From the upper left, in the camera's frame; the three sides of a block then differ. */
    private static final Vec3 LIGHT = new Vec3(-0.3, 0.62, 0.72).unit();

    private static final double AMBIENT = 0.64;

    /** A bend in depth of this many samples within one face is a place where the face hides itself. */
    private static final float DEPTH_JUMP = 8;

    private final int width;
    private final int height;
    private final Frame camera;
    private final Vec3[] projected;
    private final int[] faces;
    private final float[] depths;
    private final float[] lights;

    /** The camera looks against its z axis, and the points' box is centered. The scale is in samples a millimeter. */
    Raster(int width, int height, Frame camera, double scale, List<Vec3> points) {
        this.width = width;
        this.height = height;
        this.camera = camera;
        Vec3 middle = extent(camera, points).center();
        this.projected = new Vec3[points.size()];
        for (int i = 0; i < projected.length; i++) {
            Vec3 local = camera.local(points.get(i)).minus(middle).times(scale);
            projected[i] = new Vec3(width / 2.0 + local.x(), height / 2.0 - local.y(), local.z());
        }
        this.faces = new int[width * height];
        this.depths = new float[width * height];
        this.lights = new float[width * height];
        Arrays.fill(faces, NOTHING);
        Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    }

    static Box extent(Frame camera, List<Vec3> points) {
        return Box.around(points.stream().map(camera::local).toList());
    }

    int face(int x, int y) {
        return faces[y * width + x];
    }

    double light(int x, int y) {
        return lights[y * width + x];
    }

    /** Tells whether a sample lies beside an edge or a silhouette. */
    boolean onEdge(int x, int y) {
        if (x == 0 || y == 0 || x == width - 1 || y == height - 1) return false;
        return breaks(y * width + x, 1) || breaks(y * width + x, width);
    }

    private boolean breaks(int at, int step) {
        if (faces[at - step] != faces[at] || faces[at + step] != faces[at]) return true;
        return faces[at] != NOTHING && Math.abs(depths[at - step] + depths[at + step] - 2 * depths[at]) > DEPTH_JUMP;
    }

    /** Draws the side of a triangle that faces the camera: the outside, or the inside too if {@code bothSides}. */
    void draw(Triangle triangle, boolean bothSides) {
        Vec3 a = projected[triangle.a()];
        Vec3 b = projected[triangle.b()];
        Vec3 c = projected[triangle.c()];
        double area = (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
        if (area == 0 || (area > 0 && !bothSides)) return;
        double side = area < 0 ? 1 : -1;
        Ramp depth = Ramp.through(a, b, c, area, new Vec3(a.z(), b.z(), c.z()));
        Vec3 lit = new Vec3(
                light(triangle.normalA(), side), light(triangle.normalB(), side), light(triangle.normalC(), side));
        Ramp light = Ramp.through(a, b, c, area, lit);
        int face = triangle.face().index();
        int top = Math.max(0, (int) Math.ceil(Math.min(a.y(), Math.min(b.y(), c.y())) - 0.5));
        double bottom = Math.min(height, Math.max(a.y(), Math.max(b.y(), c.y())));
        for (int row = top; row + 0.5 < bottom; row++) {
            double y = row + 0.5;
            double ab = crossing(a, b, y);
            double bc = crossing(b, c, y);
            double ca = crossing(c, a, y);
            double first = Double.isNaN(ab) ? bc : ab;
            double second = Double.isNaN(ca) ? bc : ca;
            double right = Math.min(width, Math.max(first, second));
            for (int x = Math.max(0, (int) Math.ceil(Math.min(first, second) - 0.5)); x + 0.5 < right; x++) {
                int at = row * width + x;
                float near = (float) depth.at(x + 0.5, y);
                if (near <= depths[at]) continue;
                depths[at] = near;
                faces[at] = face;
                lights[at] = (float) light.at(x + 0.5, y);
            }
        }
    }

    /** Returns the x at which a side crosses a row, or NaN. Both triangles of a side get the very same number. */
    private static double crossing(Vec3 from, Vec3 to, double y) {
        if (from.y() > to.y()) return crossing(to, from, y);
        if (y < from.y() || y >= to.y()) return Double.NaN;
        return from.x() + (y - from.y()) * (to.x() - from.x()) / (to.y() - from.y());
    }

    private double light(Vec3 normal, double side) {
        double facing = side * normal.dot(camera.vector(LIGHT.x(), LIGHT.y(), LIGHT.z()));
        return AMBIENT + (1 - AMBIENT) * Math.max(0, facing);
    }

    /** A value that varies linearly over a triangle. */
    private record Ramp(double atOrigin, double perX, double perY) {
        static Ramp through(Vec3 a, Vec3 b, Vec3 c, double area, Vec3 values) {
            double toB = values.y() - values.x();
            double toC = values.z() - values.x();
            double perX = (toB * (c.y() - a.y()) - toC * (b.y() - a.y())) / area;
            double perY = (toC * (b.x() - a.x()) - toB * (c.x() - a.x())) / area;
            return new Ramp(values.x() - perX * a.x() - perY * a.y(), perX, perY);
        }

        double at(double x, double y) {
            return atOrigin + perX * x + perY * y;
        }
    }
}
