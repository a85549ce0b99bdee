package dev.facegraph.nonmanifold;

/**
 * The seven numbers of V - E + F - L = S - C + R.
 *
 * @param voidShells as many as the model has connected pieces
 * @param cycles the independent loops of edges that no faces fill, such as the two round a hollow ring
 * @param regions the bounded regions, solid or not
 */
public record CellCounts(int vertices, int edges, int faces, int holeLoops, int voidShells, int cycles, int regions) {}
