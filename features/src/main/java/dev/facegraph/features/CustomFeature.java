package dev.facegraph.features;

/** A feature of a kind that a user's own family found. */
public record CustomFeature(Details details, String type) implements Feature {
    @Override
    public CustomFeature withDetails(Details other) {
        return new CustomFeature(other, type);
    }
}
