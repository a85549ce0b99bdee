package dev.facegraph.planning;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.stock.Billet;
import dev.facegraph.planning.table.Phrases;
import java.util.List;
import java.util.stream.IntStream;

/** What a part is made from, placed around the part. Immutable. */
public final class Stock {
    private static final int ROUND_SIDES = 48;

    private final Billet billet;
    private final double volume;

    /** The shapes of stock. Later versions may add some. */
    public enum Shape {
        /** Sawn from plate or flat bar. */
        BLOCK,
        BAR,
        HEXAGON,
        TUBE,
        /** The rectangle that a flat pattern is cut from. */
        SHEET,
        /** A casting, molding, forging or print. Its size is that of the box around it. */
        BLANK;

        /** Returns the name that reports use. */
        public String key() {
            return Phrases.key(this);
        }
    }

    Stock(Billet billet, double volume) {
        this.billet = billet;
        this.volume = volume;
    }

    public Shape shape() {
        return billet.shape();
    }

    /** Returns the stock's center and axes, in the part's coordinates. A bar, a hexagon or a tube lies along z. */
    public Frame frame() {
        return billet.frame();
    }

    /** Returns the millimeters along the frame's axes. For a bar, x and y are its diameter or its size across flats. */
    public Vec3 size() {
        return billet.size();
    }

    /** Returns a tube's inside diameter, or else 0. */
    public double bore() {
        return billet.bore();
    }

    /** Returns the volume, in cubic millimeters. */
    public double volume() {
        return volume;
    }

    /** Returns the corners of its section through the frame's origin, across z, in the part's coordinates. */
    public List<Vec3> outline() {
        int sides = shape() == Shape.HEXAGON ? 6 : billet.isBar() ? ROUND_SIDES : 4;
        double reach = sides == ROUND_SIDES ? 0.5 : 0.5 / Math.cos(Math.PI / sides);
        return IntStream.range(0, sides)
                .mapToDouble(corner -> Math.PI * (2 * corner + 1) / sides)
                .mapToObj(angle ->
                        frame().point(reach * size().x() * Math.cos(angle), reach * size().y() * Math.sin(angle), 0))
                .toList();
    }

    @Override
    public String toString() {
        return Phrases.stock(shape(), size());
    }
}
