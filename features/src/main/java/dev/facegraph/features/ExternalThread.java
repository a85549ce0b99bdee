package dev.facegraph.features;

/** A thread that is modeled on a shaft. One in a bore is part of its {@link Hole}. */
public record ExternalThread(Details details) implements Feature {
    /** Refuses details that lack the diameter or pitch. */
    public ExternalThread {
        details.require("thread", Dimension.DIAMETER, Dimension.PITCH);
    }

    /** Returns the major diameter. */
    public double diameter() {
        return details.size(Dimension.DIAMETER);
    }

    /** Returns the distance from one crest to the next. */
    public double pitch() {
        return details.size(Dimension.PITCH);
    }

    @Override
    public String type() {
        return "thread";
    }

    @Override
    public ExternalThread withDetails(Details other) {
        return new ExternalThread(other);
    }
}
