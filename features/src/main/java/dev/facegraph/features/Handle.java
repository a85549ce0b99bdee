package dev.facegraph.features;

/** A protrusion that is joined to the part in two or more places. */
public record Handle(Details details) implements Feature {
    @Override
    public String type() {
        return "handle";
    }

    @Override
    public Handle withDetails(Details other) {
        return new Handle(other);
    }
}
