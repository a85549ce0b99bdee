package dev.facegraph.features;

/** A recess that is closed all around and has a floor. */
public record Pocket(Details details) implements Feature {
    /** Refuses details that lack the depth. */
    public Pocket {
        details.require("pocket", Dimension.DEPTH);
    }

    /** Returns the depth from the opening to the floor. */
    public double depth() {
        return details.size(Dimension.DEPTH);
    }

    @Override
    public String type() {
        return "pocket";
    }

    @Override
    public Pocket withDetails(Details other) {
        return new Pocket(other);
    }
}
