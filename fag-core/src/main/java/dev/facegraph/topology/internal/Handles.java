package dev.facegraph.topology.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Lists of handles. */
final class Handles {
    private Handles() {}

    /** Gathers what a traversal of the store visits. */
    static <T> List<T> collect(Consumer<IntConsumer> traversal, IntFunction<T> handle) {
        List<T> found = new ArrayList<>();
        traversal.accept(index -> found.add(handle.apply(index)));
        return Collections.unmodifiableList(found);
    }

    /** A view of the handles 0 to {@code size - 1}. */
    static <T> List<T> all(int size, IntFunction<T> handle) {
        class All extends AbstractList<T> implements RandomAccess {
            @Override
            public T get(int index) {
                return handle.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        }
        return new All();
    }
}
