package dev.facegraph.hierarchy.internal;

import dev.facegraph.topology.Element;
import dev.facegraph.topology.internal.Table;
import dev.facegraph.topology.internal.Tag;

/**
 * What a face, edge or vertex is known by.
 *
 * @param order its place in the solid's lists, which refinement restores
 */
record Name(String id, Tag tag, int order) {
    static Name of(Element element) {
        return new Name(element.id(), new Tag(element.name(), element.attributes()), element.index());
    }

    void giveTo(Table table, int slot) {
        table.setId(slot, id);
        table.setTag(slot, tag);
    }
}
