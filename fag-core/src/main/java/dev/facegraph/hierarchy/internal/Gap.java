package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Plane;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is left open when faces are taken out: the surfaces around it, and the edges that now end in the air. */
final class Gap {
    /** Healing may reach this many of the gap's diagonals beyond it. Any further would be a spike. */
    private static final double REACH = 1.5;

    final Skin skin;
    final double slack;
    final Set<Node> removed;
    final Box box;
    final Box reach;
    final List<Carrier> carriers = new ArrayList<>();

    /** The edges that go: those of the removed faces, and those between pieces of one surface, seams included. */
    final Set<Arc> dropped = new HashSet<>();

    /** Each edge that stays, by the side that arrives at a vertex of the removed faces. */
    final Map<Side, End> ends = new LinkedHashMap<>();

    private final Map<Node, Carrier> carrierOf = new HashMap<>();
    private final Set<Joint> joints = new HashSet<>();
    private final Set<Joint> looseJoints = new HashSet<>();
    private final Set<Ring> broken = new HashSet<>();
    private final Deque<Ring> pending = new ArrayDeque<>();

    Gap(Skin skin, List<Node> nodes) {
        this.skin = skin;
        this.slack = skin.slack;
        this.removed = new LinkedHashSet<>(nodes);
        this.box = boxOf(skin, nodes);
        this.reach = box.grown(REACH * box.diagonal());
        for (Node node : nodes) {
            for (Ring ring : skin.rings(node)) {
                for (Side side : ring.sides) {
                    dropped.add(side.arc());
                    joints.add(side.start());
                    breakRing(skin.ringOf(side.twin()));
                }
            }
        }
        while (!pending.isEmpty()) {
            Ring ring = pending.remove();
            for (Side side : ring.sides) {
                if (!dropped.contains(side.arc())) sort(side, ring.node);
            }
        }
        for (Sheet spare : skin.spares) {
            if (carriers.stream().noneMatch(carrier -> carrier.sheet.same(spare, slack))) {
                carriers.add(new Carrier(spare));
            }
        }
    }

    static Box boxOf(Skin skin, List<Node> nodes) {
        Box box = Box.EMPTY;
        for (Node node : nodes) box = box.union(skin.region(node).bounds());
        return box.grown(skin.slack);
    }

    private void breakRing(Ring ring) {
        if (removed.contains(ring.node) || !broken.add(ring)) return;
        carrier(ring.node).rings.add(ring);
        pending.add(ring);
    }

    private void sort(Side side, Node node) {
        Ring across = skin.ringOf(side.twin());
        boolean loose = joints.contains(side.end());
        // Faces that the designer drew apart on one plane stay apart, if they have different owners.
        boolean mayMerge = loose || across.node.owner == node.owner || !(node.sheet.surface instanceof Plane);
        if (mayMerge && (across.node == node || node.sheet.same(across.node.sheet, slack))) {
            carrierOf.putIfAbsent(across.node, carrier(node));
            if (carrier(across.node) == carrier(node)) {
                dropped.add(side.arc());
                breakRing(across);
                return;
            }
        }
        if (loose) {
            breakRing(across);
            looseJoints.add(side.end());
            ends.put(side, End.of(side, carrier(node), carrier(across.node)));
        }
    }

    /** Whether a loop loses an edge at which no other ends, as it does when it goes altogether. */
    boolean losesRim(Ring ring) {
        return !lostRim(ring).isEmpty();
    }

    List<Side> lostRim(Ring ring) {
        return ring.sides.stream()
                .filter(side -> removed.contains(skin.ringOf(side.twin()).node)
                        && !looseJoints.contains(side.start())
                        && !looseJoints.contains(side.end()))
                .toList();
    }

    /** The carrier of a node beside the gap. */
    Carrier carrier(Node node) {
        Carrier carrier = carrierOf.computeIfAbsent(node, unknown -> carrierOn(node.sheet));
        carrier.nodes.add(node);
        return carrier;
    }

    private Carrier carrierOn(Sheet sheet) {
        for (Carrier carrier : carriers) {
            if (carrier.sheet.same(sheet, slack)) return carrier;
        }
        carriers.add(new Carrier(sheet));
        return carriers.get(carriers.size() - 1);
    }
}
