package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.table.Phrases;

/** The size of a block or bar that the user has. The planner centers it on the part. Immutable. */
public final class StockSize {
    private final Stock.Shape shape;
    private final Vec3 size;

    private StockSize(Stock.Shape shape, Vec3 size) {
        this.shape = shape;
        this.size = size;
    }

    /** Returns a block. Its sides, in millimeters, may come in any order. */
    public static StockSize block(double length, double width, double height) {
        return new StockSize(
                Stock.Shape.BLOCK,
                new Vec3(
                        Phrases.positive("length", length),
                        Phrases.positive("width", width),
                        Phrases.positive("height", height)));
    }

    /** Returns a round bar, by its sizes in millimeters. */
    public static StockSize bar(double diameter, double length) {
        return new StockSize(
                Stock.Shape.BAR,
                new Vec3(Phrases.positive("diameter", diameter), diameter, Phrases.positive("length", length)));
    }

    Stock.Shape shape() {
        return shape;
    }

    Vec3 size() {
        return size;
    }

    @Override
    public String toString() {
        return Phrases.stock(shape, size);
    }
}
