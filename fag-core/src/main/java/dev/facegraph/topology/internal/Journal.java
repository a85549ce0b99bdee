package dev.facegraph.topology.internal;

import org.jspecify.annotations.Nullable;

/** Told of every write to a {@link Store} before it happens, so that an editor can undo it. */
public interface Journal {
    void writing(IntColumn column, int index, int oldValue);

    <T> void writing(RefColumn<T> column, int index, @Nullable T oldValue);
}
