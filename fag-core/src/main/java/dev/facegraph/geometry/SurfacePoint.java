package dev.facegraph.geometry;

/** A point of a surface with the derivatives there. */
public record SurfacePoint(Vec3 point, Vec3 du, Vec3 dv) {}
