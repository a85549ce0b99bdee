package dev.facegraph.hierarchy.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A local edit, as the loops that go and the loops that come. A node exists for as long as it has a loop. */
record Change(List<Ring> removed, List<Ring> added) {
    Change inverse() {
        return new Change(added, removed);
    }

    /** The nodes that lose or gain a loop. */
    Set<Node> nodes() {
        Set<Node> nodes = new LinkedHashSet<>();
        for (Ring ring : removed) nodes.add(ring.node);
        for (Ring ring : added) nodes.add(ring.node);
        return nodes;
    }
}
