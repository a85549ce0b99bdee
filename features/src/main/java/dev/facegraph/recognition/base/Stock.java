package dev.facegraph.recognition.base;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.ConvexPolygon;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The box round the main shape, from a corner of it. */
public record Stock(Frame frame, Vec3 size) {
    /** The box with the axes of {@code axes} round the patches. */
    static Stock around(Part part, Collection<Patch> patches, Frame axes) {
        Interval x = part.extent(patches, axes.x());
        Interval y = part.extent(patches, axes.y());
        Interval z = part.extent(patches, axes.z());
        return spanning(axes, x, y, z);
    }

    private static Stock spanning(Frame axes, Interval x, Interval y, Interval z) {
        return new Stock(
                new Frame(axes.vector(x.min(), y.min(), z.min()), axes.x(), axes.y(), axes.z()),
                new Vec3(x.length(), y.length(), z.length()));
    }

    public List<Vec3> axes() {
        return List.of(frame.x(), frame.y(), frame.z());
    }

    public boolean alignedWith(Vec3 direction, Tolerance tolerance) {
        return tolerance.parallel(direction, frame.x())
                || tolerance.parallel(direction, frame.y())
                || tolerance.parallel(direction, frame.z());
    }

    public List<Vec3> corners() {
        List<Vec3> corners = new ArrayList<>(8);
        for (int i = 0; i < 8; i++) {
            corners.add(frame.point((i & 1) * size.x(), (i >> 1 & 1) * size.y(), (i >> 2) * size.z()));
        }
        return corners;
    }

    /** The range of {@code point · direction} over the box. */
    public Interval range(Vec3 direction) {
        double middle = frame.point(size.x() / 2, size.y() / 2, size.z() / 2).dot(direction);
        double half = (Math.abs(frame.x().dot(direction)) * size.x()
                        + Math.abs(frame.y().dot(direction)) * size.y()
                        + Math.abs(frame.z().dot(direction)) * size.z())
                / 2;
        return new Interval(middle - half, middle + half);
    }

    /** The box grown to hold patches that stand out of it. */
    public Stock including(Collection<Patch> patches) {
        Interval x = Ranges.union(range(frame.x()), Ranges.over(patches, frame.x()));
        Interval y = Ranges.union(range(frame.y()), Ranges.over(patches, frame.y()));
        Interval z = Ranges.union(range(frame.z()), Ranges.over(patches, frame.z()));
        return spanning(frame, x, y, z);
    }

    /** A frame with z along a direction, and x along the box where it can be. */
    public Frame frameAlong(Vec3 direction) {
        Vec3 across = frame.x();
        for (Vec3 axis : axes()) {
            if (Math.abs(axis.dot(direction)) < Math.abs(across.dot(direction)) - 0.01) across = axis;
        }
        return Frame.of(frame.origin(), direction, across);
    }

    /** The box's shadow on a frame's xy plane. */
    public ConvexPolygon shadow(Frame view, double slack) {
        List<Uv> points = new ArrayList<>(8);
        for (Vec3 corner : corners()) {
            Vec3 local = view.local(corner);
            points.add(new Uv(local.x(), local.y()));
        }
        return ConvexPolygon.hull(points, slack);
    }

    /** Whether a patch is a plane on one of the box's sides. */
    public boolean bears(Patch patch, Part part) {
        return patch.isPlane()
                && alignedWith(patch.axis(), part.tolerance())
                && Math.abs(range(patch.axis()).max() - patch.points().get(0).dot(patch.axis()))
                        <= 2 * part.tolerance().linear();
    }

    double area() {
        return 2 * (size.x() * size.y() + size.y() * size.z() + size.z() * size.x());
    }
}
