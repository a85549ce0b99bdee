package dev.facegraph.topology.internal;

import org.jspecify.annotations.Nullable;

/** An index into a store. It hashes by the index alone, so that hashed collections iterate alike on every run. */
public abstract class StoreHandle {
    final Store store;
    final int index;

    StoreHandle(Store store, int index) {
        this.store = store;
        this.index = index;
    }

    public final Store store() {
        return store;
    }

    public final int index() {
        return index;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof StoreHandle that
                && index == that.index
                && store == that.store
                && getClass() == that.getClass();
    }

    @Override
    public final int hashCode() {
        return index;
    }
}
