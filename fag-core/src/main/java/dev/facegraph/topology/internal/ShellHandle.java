package dev.facegraph.topology.internal;

import dev.facegraph.topology.Face;
import dev.facegraph.topology.Shell;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A shell of a store. */
public record ShellHandle(Store store, int index) implements Shell {
    @Override
    public List<Face> faces() {
        BitSet found = new BitSet();
        store.flood(store.shellFace.get(index), face -> {
            boolean fresh = !found.get(face);
            found.set(face);
            return fresh;
        });
        return found.stream()
                .<Face>mapToObj(face -> new FaceHandle(store, face))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShellHandle that && store == that.store && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return "the shell of " + store.faces.id(store.shellFace.get(index));
    }
}
