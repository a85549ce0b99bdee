package dev.facegraph.features;

/** A thin wall or gusset that stands on one face or between several. */
public record Rib(Details details) implements Feature {
    /** Refuses details that lack the width. */
    public Rib {
        details.require("rib", Dimension.WIDTH);
    }

    /** Returns the thickness of the wall. */
    public double width() {
        return details.size(Dimension.WIDTH);
    }

    @Override
    public String type() {
        return "rib";
    }

    @Override
    public Rib withDetails(Details other) {
        return new Rib(other);
    }
}
