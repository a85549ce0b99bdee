package dev.facegraph.topology;

import java.util.Map;

/** A face, edge or vertex. Elements are handles: two are equal when they are the same element of the same graph. */
public sealed interface Element permits Face, Edge, Vertex {
    /**
     * Returns an id that survives editing and saving: a STEP entity label such as {@code #17}, or {@code f3},
     * {@code e3} or {@code v3} for an element made here.
     */
    String id();

    /**
     * Returns the element's place in its {@link Solid}'s list of faces, edges or vertices. In an editor it is only a
     * number that no other element of the kind has.
     */
    int index();

    /** Returns the name that a user or a file gave it, or the empty string. */
    String name();

    /** Returns the user's own attributes, sorted by key. */
    Map<String, String> attributes();
}
