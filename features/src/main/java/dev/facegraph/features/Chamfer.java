package dev.facegraph.features;

/** A chain of beveled edges with its corner patches. */
public record Chamfer(Details details) implements Feature {
    /** Refuses details that lack the distance. */
    public Chamfer {
        details.require("chamfer", Dimension.DISTANCE);
    }

    /** Returns the length of a leg. */
    public double distance() {
        return details.size(Dimension.DISTANCE);
    }

    @Override
    public String type() {
        return "chamfer";
    }

    @Override
    public Chamfer withDetails(Details other) {
        return new Chamfer(other);
    }
}
