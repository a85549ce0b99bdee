package dev.facegraph.measure;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.Derived;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The smallest block, turned any way, from which a solid can be cut. Immutable. */
public final class StockBox {
    private static final Derived<StockBox> KNOWN = new Derived<>(StockBox.class, StockSearch::smallest);

    private final Frame frame;
    private final Vec3 size;

    private record Side(Vec3 direction, Interval extent) {}

    /** The tight block along a frame's axes. */
    StockBox(Solid solid, Frame axes) {
        List<Side> sides = new ArrayList<>();
        for (Vec3 axis : List.of(axes.x(), axes.y(), axes.z())) {
            Vec3 direction = upright(axis);
            sides.add(new Side(
                    direction, solid.faces().isEmpty() ? new Interval(0, 0) : Extents.along(solid, direction)));
        }
        sides.sort(Comparator.comparingDouble(side -> -side.extent.length()));
        Vec3 center = Vec3.ZERO;
        for (Side side : sides) center = center.plus(side.extent.at(0.5), side.direction);
        frame = Frame.of(center, sides.get(0).direction.cross(sides.get(1).direction), sides.get(0).direction);
        size = new Vec3(
                sides.get(0).extent.length(),
                sides.get(1).extent.length(),
                sides.get(2).extent.length());
    }

    /**
     * Searches the directions of the solid's flats and axes, and an even spread of others. The block always holds the
     * solid tightly; for a free-form solid a slightly smaller one may exist.
     */
    public static StockBox of(Solid solid) {
        return KNOWN.of(solid);
    }

    /** Of a direction and its opposite, the one whose largest component is positive. */
    static Vec3 upright(Vec3 direction) {
        double high = Math.max(direction.x(), Math.max(direction.y(), direction.z()));
        double low = Math.min(direction.x(), Math.min(direction.y(), direction.z()));
        return high < -low ? direction.negate() : direction;
    }

    /** Returns the block's center, with x along its length, y along its width and z along its height. */
    public Frame frame() {
        return frame;
    }

    /** Returns the length, width and height, from the longest to the shortest. */
    public Vec3 size() {
        return size;
    }

    /** Returns the block's volume. */
    public double volume() {
        return size.x() * size.y() * size.z();
    }
}
