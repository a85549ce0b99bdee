package dev.facegraph.hierarchy.internal;

import java.util.Comparator;

/** A face without its loops, which the {@link Skin} keeps. */
final class Node {
    /** The owner of the main shape's faces. Attributes are numbered from 0, level by level. */
    static final int BASE = -1;

    /** Of two faces that merge, the first lives on: the one whose owner is taken out last. */
    static final Comparator<Node> SENIORITY =
            Comparator.<Node>comparingInt(node -> node.owner).thenComparingInt(node -> node.name.order());

    final Name name;
    final Sheet sheet;
    final int owner;

    Node(Name name, Sheet sheet, int owner) {
        this.name = name;
        this.sheet = sheet;
        this.owner = owner;
    }
}
