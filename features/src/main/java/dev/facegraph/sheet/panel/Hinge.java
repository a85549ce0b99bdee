package dev.facegraph.sheet.panel;

import dev.facegraph.topology.Edge;

/** Where two panels run into each other, with one straight edge that they share. */
public record Hinge(SheetPanel first, SheetPanel second, Edge edge) {}
