package dev.facegraph.topology.internal;

import dev.facegraph.topology.Solid;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Something worked out from a solid once, and kept for as long as the solid lives. Hold it in a constant. */
public final class Derived<T> {
    private final Class<T> type;
    private final Function<Solid, T> compute;

    public Derived(Class<T> type, Function<Solid, T> compute) {
        this.type = type;
        this.compute = compute;
    }

    /** Two threads may both compute the value; both then get the one that was stored first. */
    public T of(Solid solid) {
        Map<Derived<?>, Object> cache = ((StoredSolid) solid).cache;
        Object known = cache.get(this);
        if (known == null) {
            T fresh = compute.apply(solid);
            known = Objects.requireNonNullElse(cache.putIfAbsent(this, fresh), fresh);
        }
        return type.cast(known);
    }
}
