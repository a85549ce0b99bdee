package dev.facegraph.topology;

/** The six numbers of the Euler-Poincaré formula, v - e + f = 2(s - g) + h. */
public record EulerCounts(int vertices, int edges, int faces, int shells, int holeLoops, int genus) {}
