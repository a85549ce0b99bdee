package dev.facegraph.features;

/**
 * A chain of rounded edges with its corner patches.
 *
 * @param convex whether it rounds an outside edge, as opposed to filling an inside one
 */
public record Fillet(Details details, boolean convex) implements Feature {
    /** Refuses details that lack the radius. */
    public Fillet {
        details.require("fillet", Dimension.RADIUS);
    }

    /** Returns the radius of the blend. */
    public double radius() {
        return details.size(Dimension.RADIUS);
    }

    @Override
    public String type() {
        return "fillet";
    }

    @Override
    public Fillet withDetails(Details other) {
        return new Fillet(other, convex);
    }
}
