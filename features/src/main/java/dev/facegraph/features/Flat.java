package dev.facegraph.features;

/** A plane milled on a round shaft. */
public record Flat(Details details) implements Feature {
    /** Refuses details that lack the depth. */
    public Flat {
        details.require("flat", Dimension.DEPTH);
    }

    /** Returns how far it lies below the shaft's surface. */
    public double depth() {
        return details.size(Dimension.DEPTH);
    }

    @Override
    public String type() {
        return "flat";
    }

    @Override
    public Flat withDetails(Details other) {
        return new Flat(other);
    }
}
