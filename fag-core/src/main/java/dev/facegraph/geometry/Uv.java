package dev.facegraph.geometry;

import org.jspecify.annotations.Nullable;

/** A point in a surface's parameter space, or in the plane of a {@link Frame}. */
public record Uv(double u, double v) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Uv that && Double.compare(u, that.u) == 0 && Double.compare(v, that.v) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(u) * 31 + Double.hashCode(v);
    }
}
