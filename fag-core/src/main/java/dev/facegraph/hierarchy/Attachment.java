package dev.facegraph.hierarchy;

import java.util.List;
import java.util.Locale;

/**
 * The part of its parent's graph that an attribute expands.
 *
 * @param boundaryNodes the ids of the faces that the attribute shares with the graph left without it
 * @param elements the ids of what is expanded: faces, edges or a vertex, as the kind says
 */
public record Attachment(Kind kind, List<String> boundaryNodes, List<String> elements) {
    /** Copies the lists. */
    public Attachment {
        boundaryNodes = List.copyOf(boundaryNodes);
        elements = List.copyOf(elements);
    }

    /** What is expanded. */
    public enum Kind {
        /** One face, as by a pocket or a boss. */
        NODE,
        /** An edge or a chain of edges, as by a chamfer or a fillet. */
        ARC,
        /** A vertex, as by a cut corner. */
        HYPERARC,
        /** Several faces, as by a through hole, a slot or a step. */
        SUBGRAPH,
        /** Nothing: a void is a shell of its own. */
        NONE;

        /** Returns the name that files and reports use. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
