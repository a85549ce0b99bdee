package dev.facegraph.hierarchy;

import dev.facegraph.hierarchy.internal.DetailState;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;

/**
 * Refines and abstracts the attributes of a hierarchy one at a time, in any order. Each operation takes time for the
 * attribute and those that it crosses, not for the whole solid, and the opposite operation undoes it exactly: topology,
 * ids and geometry. A refused operation changes nothing. An editor is for one thread.
 */
public final class DetailEditor {
    private final Hierarchy hierarchy;
    private final DetailState bench;

    DetailEditor(Hierarchy hierarchy, DetailState bench) {
        this.hierarchy = hierarchy;
        this.bench = bench;
    }

    /** Tells whether an attribute is in the solid now. */
    public boolean isPresent(Attribute attribute) {
        return bench.isPresent(hierarchy.numberOf(attribute));
    }

    /**
     * Puts an attribute into the solid, with any that were taken out together with it. Does nothing if it is present.
     *
     * @throws ModelingException if its parent is absent, or an absent attribute cannot be healed once this one is back
     */
    public void refine(Attribute attribute) {
        if (isPresent(attribute)) return;
        attribute.parent().filter(parent -> !isPresent(parent)).ifPresent(parent -> {
            throw new ModelingException("cannot refine " + attribute + " before " + parent + ", on which it sits");
        });
        bench.putBack(attribute.number).ifPresent(reason -> {
            throw new ModelingException(
                    "cannot refine " + attribute + " before the attributes that it crosses: " + reason);
        });
    }

    /**
     * Takes an attribute out with all that sits on it, and with its companions if it needs them. Does nothing if it is
     * absent.
     *
     * @throws ModelingException if the solid cannot be healed without it
     */
    public void abstractAway(Attribute attribute) {
        if (!isPresent(attribute)) return;
        bench.takeOut(attribute.number).ifPresent(reason -> {
            throw new ModelingException("cannot abstract " + attribute + ": " + reason);
        });
    }

    /** Refines every attribute, which gives back the whole solid. */
    public void refineAll() {
        bench.putAllBack();
    }

    /**
     * Builds and checks the solid as it now is, in time proportional to its size.
     *
     * @throws ModelingException if the abstractions have left it in pieces
     */
    public Solid snapshot() {
        return bench.solid();
    }
}
