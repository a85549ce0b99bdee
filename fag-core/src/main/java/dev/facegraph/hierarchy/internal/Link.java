package dev.facegraph.hierarchy.internal;

/** A piece of edge that settles two ends. Its leg runs from the first. */
record Link(End from, End to, Leg leg) {
    End other(End end) {
        return end == from ? to : from;
    }
}
