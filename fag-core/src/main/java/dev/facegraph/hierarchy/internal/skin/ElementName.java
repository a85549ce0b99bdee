package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.topology.Element;
import dev.facegraph.topology.internal.Table;
import dev.facegraph.topology.internal.Tag;

/**
 * What a face, edge or vertex is known by.
 *
 * @param order its place in the solid's lists, which refinement restores
 */
public record ElementName(String id, Tag tag, int order) {
    static ElementName of(Element element) {
        return new ElementName(element.id(), new Tag(element.name(), element.attributes()), element.index());
    }

    void giveTo(Table table, int slot) {
        table.setId(slot, id);
        table.setTag(slot, tag);
    }
}
