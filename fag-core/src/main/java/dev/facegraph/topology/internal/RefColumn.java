package dev.facegraph.topology.internal;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A growing array of immutable values in which unwritten places read as null and cost nothing. */
public final class RefColumn<T> {
    private final Store store;
    private final ArrayList<@Nullable T> values = new ArrayList<>();

    RefColumn(Store store) {
        this.store = store;
    }

    public @Nullable T get(int index) {
        return index < values.size() ? values.get(index) : null;
    }

    public void set(int index, @Nullable T value) {
        Journal journal = store.journal();
        if (journal != null) journal.writing(this, index, get(index));
        restore(index, value);
    }

    /** Writes without telling the journal. */
    public void restore(int index, @Nullable T value) {
        if (value == null && index >= values.size()) return;
        while (values.size() <= index) values.add(null);
        values.set(index, value);
    }

    void trim() {
        values.trimToSize();
    }

    void copyFrom(RefColumn<T> other) {
        values.addAll(other.values);
    }
}
