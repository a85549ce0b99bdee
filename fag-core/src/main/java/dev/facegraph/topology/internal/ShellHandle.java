package dev.facegraph.topology.internal;

import dev.facegraph.topology.Face;
import dev.facegraph.topology.Shell;
import java.util.BitSet;
import java.util.List;

/** A shell of a store. */
public final class ShellHandle extends StoreHandle implements Shell {
    public ShellHandle(Store store, int index) {
        super(store, index);
    }

    @Override
    public List<Face> faces() {
        BitSet found = new BitSet();
        store.flood(store.shellFace.get(live()), face -> {
            boolean fresh = !found.get(face);
            found.set(face);
            return fresh;
        });
        return HandleList.faces(store, found.stream().toArray());
    }

    @Override
    public String toString() {
        int face = store.shellFace.get(index);
        return face == Store.NONE ? "a killed shell" : "the shell of " + store.faces.id(face);
    }

    private int live() {
        return live(store.shellFace, index);
    }
}
