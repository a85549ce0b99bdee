package dev.facegraph.features;

/** The fold of one flange of a sheet part. Its direction is the axis. */
public record Bend(Details details) implements Feature {
    /** Refuses details that lack the angle or radius. */
    public Bend {
        details.require("bend", Dimension.ANGLE, Dimension.RADIUS);
    }

    /** Returns the angle bent through, which is about 180 for a hem. */
    public double angle() {
        return details.size(Dimension.ANGLE);
    }

    /** Returns the inside radius. */
    public double radius() {
        return details.size(Dimension.RADIUS);
    }

    @Override
    public String type() {
        return "bend";
    }

    @Override
    public Bend withDetails(Details other) {
        return new Bend(other);
    }
}
