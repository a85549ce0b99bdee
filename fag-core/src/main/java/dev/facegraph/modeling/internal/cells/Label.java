package dev.facegraph.modeling.internal.cells;

import dev.facegraph.topology.Element;
import dev.facegraph.topology.internal.Tag;
import org.jspecify.annotations.Nullable;

/**
 * What an element is called.
 *
 * @param id the id it would like to keep, or null for any fresh one
 */
public record Label(@Nullable String id, Tag tag) {
    public static final Label NONE = new Label(null, Tag.NONE);

    public static Label of(Element element) {
        return new Label(element.id(), new Tag(element.name(), element.attributes()));
    }
}
