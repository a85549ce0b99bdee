package dev.facegraph.topology.internal;

import java.util.Arrays;

/** A growing array of ints in which unwritten places read as {@link Store#NONE}. */
public final class IntColumn {
    private final Store store;
    private int[] values = new int[0];

    IntColumn(Store store) {
        this.store = store;
    }

    public int get(int index) {
        return index < values.length ? values[index] : Store.NONE;
    }

    public void set(int index, int value) {
        Journal journal = store.journal();
        if (journal != null) journal.writing(this, index, get(index));
        restore(index, value);
    }

    /** Writes without telling the journal. */
    public void restore(int index, int value) {
        if (index >= values.length) resize(Math.max(index + 16, values.length + values.length / 2));
        values[index] = value;
    }

    void resize(int length) {
        int old = values.length;
        values = Arrays.copyOf(values, length);
        if (length > old) Arrays.fill(values, old, length, Store.NONE);
    }

    void copyFrom(IntColumn other) {
        values = other.values.clone();
    }
}
