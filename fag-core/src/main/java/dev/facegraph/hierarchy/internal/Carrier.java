package dev.facegraph.hierarchy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** One surface beside a gap, with all the faces there that lie on it. */
final class Carrier {
    final Sheet sheet;

    /** None for a lost side of the stock. */
    final Set<Node> nodes = new TreeSet<>(Node.SENIORITY);

    /** The loops that the gap breaks. */
    final List<Ring> rings = new ArrayList<>();

    Carrier(Sheet sheet) {
        this.sheet = sheet;
    }

    /** What to call it in a reason. */
    String label() {
        return nodes.isEmpty()
                ? "a side of the stock"
                : "face " + nodes.iterator().next().name.id();
    }
}
