package dev.facegraph.features;

/** A channel that is open on top and at one end, or at both if it is {@link #through}. */
public record Slot(Details details) implements Feature {
    /** Refuses details that lack the depth. */
    public Slot {
        details.require("slot", Dimension.DEPTH);
    }

    /** Returns the depth from the top to the floor. */
    public double depth() {
        return details.size(Dimension.DEPTH);
    }

    @Override
    public String type() {
        return "slot";
    }

    @Override
    public Slot withDetails(Details other) {
        return new Slot(other);
    }
}
