package dev.facegraph.planning.stock;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Stock;
import dev.facegraph.planning.access.Portion;

/**
 * A piece of stock, placed round the part.
 *
 * @param frame at its center; a bar, a hexagon or a tube lies along z, and a hexagon's x points at a flat
 * @param size along the frame's axes; x and y are a bar's diameter, or a hexagon's size across flats
 * @param bore a tube's inside diameter; else 0
 */
public record Billet(Stock.Shape shape, Frame frame, Vec3 size, double bore) {
    /** Whether it is turned about z, if it is turned. */
    public boolean isBar() {
        return isRound() || shape == Stock.Shape.HEXAGON;
    }

    private boolean isRound() {
        return shape == Stock.Shape.BAR || shape == Stock.Shape.TUBE;
    }

    public double volume() {
        double section = shape == Stock.Shape.HEXAGON
                ? size.x() * size.x() * Math.sqrt(3) / 2
                : (size.x() * size.y() - bore * bore) * (isRound() ? Math.PI / 4 : 1);
        return section * size.z();
    }

    /** The size of the box round it. */
    public Vec3 box() {
        return shape == Stock.Shape.HEXAGON ? new Vec3(size.x(), 2 * size.x() / Math.sqrt(3), size.z()) : size;
    }

    public Billet resized(Vec3 other, Vec3 shift) {
        return new Billet(shape, new Frame(frame.origin().plus(shift), frame.x(), frame.y(), frame.z()), other, bore);
    }

    /** Whether it holds a point that is given in its own frame. */
    boolean holds(double x, double y, double z) {
        if (Math.abs(z) > size.z() / 2 || Math.abs(x) > size.x() / 2) return false;
        if (shape == Stock.Shape.HEXAGON) return Math.abs(x) + Math.sqrt(3) * Math.abs(y) <= size.x();
        double square = 4 * (x * x + y * y);
        return isRound() ? square <= size.x() * size.x() && square >= bore * bore : Math.abs(y) <= size.y() / 2;
    }

    /** The greatest depth of its box along a direction. */
    public double bottom(Vec3 direction) {
        Vec3 box = box();
        return frame.origin().dot(direction)
                + (Math.abs(frame.x().dot(direction)) * box.x()
                                + Math.abs(frame.y().dot(direction)) * box.y()
                                + Math.abs(frame.z().dot(direction)) * box.z())
                        / 2;
    }

    /** Whether a face lies in its skin, and so needs no cut. */
    public boolean supplies(Portion portion, double slack) {
        return portion.samples().stream().allMatch(sample -> {
            Vec3 beyond = frame.local(sample.point().plus(slack, sample.normal()));
            return !holds(beyond.x(), beyond.y(), beyond.z());
        });
    }
}
