package dev.facegraph.topology.internal;

import dev.facegraph.topology.ModelingException;
import org.jspecify.annotations.Nullable;

/** An index into a store. It hashes by the index alone, so that hashed collections iterate alike on every run. */
public abstract class StoreHandle {
    final Store store;
    final int index;

    StoreHandle(Store store, int index) {
        this.store = store;
        this.index = index;
    }

    /** The index, for an element that a column still links to something. Only an editor's elements can die. */
    final int live(IntColumn column, int place) {
        if (column.get(place) == Store.NONE) throw killed();
        return index;
    }

    ModelingException killed() {
        return new ModelingException("a loop, shell or half-edge was used after it was killed or undone");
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
