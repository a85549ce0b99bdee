package dev.facegraph.features;

/** A ring cut into a face, or around a shaft or a bore. */
public record Groove(Details details) implements Feature {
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
