package dev.facegraph.features;

/** One text or logo, sunk into a face or raised from it. */
public record Engraving(Details details) implements Feature {
    /** Tells whether it stands up from its face; it then has a height in place of a depth. */
    public boolean raised() {
        return dimensions().containsKey(Dimension.HEIGHT);
    }

    @Override
    public String type() {
        return "engraving";
    }

    @Override
    public Engraving withDetails(Details other) {
        return new Engraving(other);
    }
}
