package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.measure.internal.Spans;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One way of closing a gap, as it is put together. */
final class Repair {
    final List<Wire> wires;
    final List<Ring> removed = new ArrayList<>();
    final List<Ring> added = new ArrayList<>();

    /** What each face beside the gap has become, if its bounds were looked at. */
    final Map<Node, Node> heirs = new LinkedHashMap<>();

    /** The faces that fall into pieces. */
    final Set<Node> divided = new LinkedHashSet<>();

    /** The boxes of the faces that have new bounds. */
    final Map<Node, Box> grown = new LinkedHashMap<>();

    /** Holds everything that changes. */
    final Box zone;

    Repair(Gap gap, List<Wire> wires) {
        this.wires = wires;
        Box box = gap.box;
        for (Wire wire : wires) {
            for (CurveSpan span : wire.fresh()) {
                box = box.union(Spans.bounds(span).grown(gap.slack));
            }
        }
        this.zone = box;
        for (Node node : gap.removed) removed.addAll(gap.skin.rings(node));
    }

    Change change() {
        return new Change(removed, added);
    }
}
