package dev.facegraph.features;

/** A ring cut into a face, or around a shaft or a bore. */
public record Groove(Details details) implements Feature {
    /** Refuses details that lack the depth. */
    public Groove {
        details.require("groove", Dimension.DEPTH);
    }

    /** Returns the depth from the opening to the floor. */
    public double depth() {
        return details.size(Dimension.DEPTH);
    }

    @Override
    public String type() {
        return "groove";
    }

    @Override
    public Groove withDetails(Details other) {
        return new Groove(other);
    }
}
