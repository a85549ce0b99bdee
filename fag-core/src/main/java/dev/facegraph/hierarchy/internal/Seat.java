package dev.facegraph.hierarchy.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where an attribute sits in the graph that is left without it.
 *
 * @param nodes its boundary nodes
 * @param arcs the ids of the edges that it replaces, if it is a blend
 * @param hyperarc the id of the vertex that it replaces, if it is a cut corner
 */
record Seat(List<Node> nodes, List<String> arcs, @Nullable String hyperarc) {
    /** To be found before the repair is applied. */
    static Seat of(Gap gap, Repair repair) {
        List<Set<Carrier>> strips = new ArrayList<>();
        Set<Node> neighbors = new LinkedHashSet<>();
        for (Node node : gap.removed) {
            Set<Carrier> around = new HashSet<>();
            for (Ring ring : gap.skin.rings(node)) {
                for (Side side : ring.sides) {
                    Node across = gap.skin.ringOf(side.twin()).node;
                    if (gap.removed.contains(across)) continue;
                    around.add(gap.carrier(across));
                    neighbors.add(repair.heirs.getOrDefault(across, across));
                }
            }
            strips.add(around);
        }
        repair.grown.keySet().stream().filter(node -> !gap.skin.has(node)).forEach(neighbors::add);
        List<Wire> arcs = repair.wires.stream()
                .filter(wire -> wire.parts().isEmpty() && !continuesSpline(wire, gap))
                .toList();
        boolean mended = repair.wires.stream().anyMatch(wire -> wire.parts().size() > 1);
        boolean blend = !arcs.isEmpty()
                && !mended
                && arcs.stream()
                        .allMatch(wire -> strips.stream()
                                .anyMatch(strip -> strip.contains(wire.left()) && strip.contains(wire.right())));
        if (blend) return ofBlend(arcs, repair);
        Set<String> corners = new HashSet<>();
        for (Wire wire : repair.wires) {
            for (Joint joint : List.of(wire.arc().start, wire.arc().end)) {
                if (gap.skin.freshNames().last() < joint.name.order()) corners.add(joint.name.id());
            }
        }
        boolean corner = gap.removed.size() == 1 && arcs.isEmpty() && !mended && corners.size() == 1;
        return new Seat(
                List.copyOf(neighbors), List.of(), corner ? corners.iterator().next() : null);
    }

    private static boolean continuesSpline(Wire wire, Gap gap) {
        return gap.ends.values().stream()
                .anyMatch(end -> (end.joint == wire.arc().start && end.left == wire.left() && end.right == wire.right())
                        || (end.joint == wire.arc().end && end.left == wire.right() && end.right == wire.left()));
    }

    private static Seat ofBlend(List<Wire> wires, Repair repair) {
        Set<Arc> arcs = new HashSet<>();
        wires.forEach(wire -> arcs.add(wire.arc()));
        List<Node> nodes = repair.added.stream()
                .filter(ring -> ring.sides.stream().anyMatch(side -> arcs.contains(side.arc())))
                .map(ring -> ring.node)
                .distinct()
                .toList();
        return new Seat(nodes, wires.stream().map(wire -> wire.arc().name.id()).toList(), null);
    }
}
