package dev.facegraph.geometry;

/** A point in a surface's parameter space, or in the plane of a {@link Frame}. */
public record Uv(double u, double v) {}
