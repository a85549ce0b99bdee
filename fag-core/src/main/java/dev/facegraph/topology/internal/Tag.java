package dev.facegraph.topology.internal;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** An element's name and its user's attributes. */
public record Tag(String name, Map<String, String> attributes) {
    public static final Tag NONE = new Tag("", Map.of());

    /** Sorts the attributes by key. */
    public Tag {
        Objects.requireNonNull(name, "name");
        attributes =
                attributes.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(attributes)));
    }
}
