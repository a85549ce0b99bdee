package dev.facegraph.features;

/** An opening right through the part that is closed all around and is not round. */
public record Passage(Details details) implements Feature {
    /** Refuses details that lack the depth. */
    public Passage {
        details.require("passage", Dimension.DEPTH);
    }

    /** Returns the distance from one opening to the other. */
    public double depth() {
        return details.size(Dimension.DEPTH);
    }

    @Override
    public String type() {
        return "passage";
    }

    @Override
    public Passage withDetails(Details other) {
        return new Passage(other);
    }
}
