package dev.facegraph.hierarchy.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Strings what is left of a carrier's broken loops, and the new edges on it, into closed loops. */
final class Chaining {
    private final Carrier carrier;

    /** Every side still to be placed, with the faces that it comes from. */
    private final Map<Side, Set<Node>> sources = new LinkedHashMap<>();

    private final Map<Side, Side> next = new HashMap<>();

    private Chaining(Carrier carrier) {
        this.carrier = carrier;
    }

    static List<Chain> on(Carrier carrier, Gap gap, List<Wire> wires) {
        Chaining chaining = new Chaining(carrier);
        Set<Arc> replaced = new HashSet<>();
        for (Wire wire : wires) {
            if (wire.left() != carrier && wire.right() != carrier) continue;
            boolean left = wire.left() == carrier;
            Set<Node> nodes = new HashSet<>();
            for (Side part : wire.parts()) {
                replaced.add(part.arc());
                nodes.add(gap.skin.ringOf(left ? part : part.twin()).node);
            }
            chaining.sources.put(new Side(wire.arc(), left), nodes);
        }
        for (Ring ring : carrier.rings) {
            chaining.keep(ring, side -> !gap.dropped.contains(side.arc()) && !replaced.contains(side.arc()));
        }
        chaining.linkTheRest();
        return chaining.chains();
    }

    private void keep(Ring ring, Predicate<Side> stays) {
        for (int i = 0; i < ring.sides.size(); i++) {
            Side side = ring.sides.get(i);
            if (!stays.test(side)) continue;
            sources.put(side, Set.of(ring.node));
            Side following = ring.sides.get((i + 1) % ring.sides.size());
            if (stays.test(following)) next.put(side, following);
        }
    }

    private void linkTheRest() {
        Set<Side> reached = new HashSet<>(next.values());
        Map<Joint, Side> leaving = new HashMap<>();
        for (Side side : sources.keySet()) {
            if (!reached.contains(side) && leaving.put(side.start(), side) != null) {
                throw new Refusal(carrier.label() + " would touch itself");
            }
        }
        for (Side side : sources.keySet()) {
            if (next.containsKey(side)) continue;
            Side following = leaving.remove(side.end());
            if (following == null) throw new Refusal("the boundary of " + carrier.label() + " would not close");
            next.put(side, following);
        }
    }

    private List<Chain> chains() {
        List<Chain> chains = new ArrayList<>();
        Set<Side> placed = new HashSet<>();
        for (Side first : sources.keySet()) {
            List<Side> sides = new ArrayList<>();
            Set<Node> nodes = new HashSet<>();
            for (Side side = first; placed.add(side); side = Objects.requireNonNull(next.get(side))) {
                sides.add(side);
                nodes.addAll(sources.getOrDefault(side, Set.of()));
            }
            if (!sides.isEmpty()) chains.add(new Chain(sides, Course.of(carrier.sheet, sides), nodes, null));
        }
        return chains;
    }
}
