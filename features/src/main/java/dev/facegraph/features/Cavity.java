package dev.facegraph.features;

/** A void: a hollow that is closed inside the part. */
public record Cavity(Details details) implements Feature {
    @Override
    public String type() {
        return "void";
    }

    @Override
    public Cavity withDetails(Details other) {
        return new Cavity(other);
    }
}
