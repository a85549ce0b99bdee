package dev.facegraph.features;

/** A ring of gear, pulley, spline or knurl teeth. Its direction is the axis. */
public record Teeth(Details details) implements Feature {
    /** Refuses details that lack the count. */
    public Teeth {
        details.require("ring of teeth", Dimension.COUNT);
    }

    /** Returns how many teeth stand round the axis. */
    public int count() {
        return (int) details.size(Dimension.COUNT);
    }

    @Override
    public String type() {
        return "teeth";
    }

    @Override
    public Teeth withDetails(Details other) {
        return new Teeth(other);
    }
}
