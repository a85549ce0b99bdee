package dev.facegraph.topology.internal;

import dev.facegraph.topology.ModelingException;
import java.util.Map;

/** A face, edge or vertex of a store. */
public abstract class ElementHandle extends StoreHandle {
    ElementHandle(Store store, int index) {
        super(store, index);
    }

    abstract Table table();

    public final String id() {
        return table().id(index);
    }

    public final String name() {
        return table().tag(index).name();
    }

    public final Map<String, String> attributes() {
        return table().tag(index).attributes();
    }

    @Override
    public final String toString() {
        return id();
    }

    @Override
    final ModelingException killed() {
        return new ModelingException(id() + " was killed or undone", id());
    }
}
