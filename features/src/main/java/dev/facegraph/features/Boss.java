package dev.facegraph.features;

/** A protrusion that stands on a face. */
public record Boss(Details details) implements Feature {
    /** Refuses details that lack the height. */
    public Boss {
        details.require("boss", Dimension.HEIGHT);
    }

    /** Returns how far it stands above its foot. */
    public double height() {
        return details.size(Dimension.HEIGHT);
    }

    @Override
    public String type() {
        return "boss";
    }

    @Override
    public Boss withDetails(Details other) {
        return new Boss(other);
    }
}
