package dev.facegraph.features;

/** A cut along a whole side if it is {@link #through}, else at a corner. */
public record Step(Details details) implements Feature {
    /** Refuses details that lack the depth. */
    public Step {
        details.require("step", Dimension.DEPTH);
    }

    /** Returns the depth from the top to the floor. */
    public double depth() {
        return details.size(Dimension.DEPTH);
    }

    @Override
    public String type() {
        return "step";
    }

    @Override
    public Step withDetails(Details other) {
        return new Step(other);
    }
}
