package dev.facegraph.hierarchy.internal.gap;

/** A piece of edge that settles two ends. Its stretch runs from the first. */
public record EdgePiece(LooseEnd from, LooseEnd to, EdgeStretch stretch) {
    public LooseEnd other(LooseEnd end) {
        return end == from ? to : from;
    }
}
