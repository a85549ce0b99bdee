package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.hierarchy.internal.gap.Gap;
import dev.facegraph.hierarchy.internal.repair.Healer;
import dev.facegraph.hierarchy.internal.repair.HealingStep;
import dev.facegraph.hierarchy.internal.skin.HealingRefusal;
import dev.facegraph.hierarchy.internal.skin.HealingSkin;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;

/**
 * Takes attributes out of a skin in an order that works. The deepest level goes first, and within a level the last
 * attribute. One that fails is tried again when something near it has gone, then with each failed neighbor, then with
 * all the failed ones that it is connected to. One that still fails goes with its parent, if that goes.
 */
final class RemovalOrder {
    /** Groups larger than this are not tried pair by pair. */
    private static final int MOST_PAIRED = 12;

    final List<HealingStep> steps = new ArrayList<>();

    /** Why an attribute could not be taken out at its own level. */
    final Map<Integer, String> obstacles = new TreeMap<>();

    private final AttributeTree tree;
    private final HealingSkin skin;
    private final Set<Integer> pending = new TreeSet<>(Comparator.reverseOrder());
    private final Map<List<Integer>, Failure> failures = new HashMap<>();
    private final Map<List<Integer>, String> banned = new HashMap<>();

    /** A failure stands until a step is taken near it. */
    private record Failure(Box box, int stepsTaken) {}

    RemovalOrder(AttributeTree tree, HealingSkin skin) {
        this.tree = tree;
        this.skin = skin;
    }

    /** Groups attributes by level, deepest first. */
    static Collection<List<Integer>> byLevel(AttributeTree tree, Collection<Integer> attributes) {
        Map<Integer, List<Integer>> levels = new TreeMap<>(Comparator.reverseOrder());
        for (int attribute : attributes) {
            levels.computeIfAbsent(tree.level(attribute), level -> new ArrayList<>())
                    .add(attribute);
        }
        return levels.values();
    }

    /** Takes out what it can of some attributes of one level. */
    void takeOut(List<Integer> attributes) {
        pending.clear();
        pending.addAll(attributes);
        boolean progress = true;
        while (progress && !pending.isEmpty()) progress = trySingles() || tryGroups();
    }

    /** Undoes the steps from one on, and never takes that one again. Returns the attributes that are back. */
    List<Integer> retract(int first, String reason) {
        banned.put(steps.get(first).owners(), reason);
        List<Integer> back = new ArrayList<>();
        while (steps.size() > first) {
            HealingStep step = steps.remove(steps.size() - 1);
            step.undoIn(skin);
            int level = tree.level(step.owners().get(0));
            step.owners().stream().filter(owner -> tree.level(owner) == level).forEach(back::add);
        }
        failures.clear();
        back.addAll(pending);
        return back;
    }

    private boolean trySingles() {
        boolean progress = false;
        for (int attribute : List.copyOf(pending)) progress |= attempt(List.of(attribute));
        return progress;
    }

    private boolean tryGroups() {
        Graph<Integer, DefaultEdge> touching = new SimpleGraph<>(DefaultEdge.class);
        Map<Integer, Integer> bearers = new HashMap<>();
        for (int attribute : pending) {
            touching.addVertex(attribute);
            for (int owner : withRiders(List.of(attribute))) bearers.put(owner, attribute);
        }
        for (int attribute : pending) {
            for (SkinFace face : facesOf(withRiders(List.of(attribute)))) {
                for (SkinLoop loop : skin.loops(face)) {
                    for (SkinHalfEdge side : loop.sides) {
                        Integer other = bearers.get(skin.loopOf(side.twin()).face.owner);
                        if (other != null && other != attribute) touching.addEdge(attribute, other);
                    }
                }
            }
        }
        boolean progress = false;
        for (Set<Integer> group : new ConnectivityInspector<>(touching).connectedSets()) {
            if (group.size() > 1) progress |= tryGroup(group.stream().sorted().toList(), touching);
        }
        return progress;
    }

    private boolean tryGroup(List<Integer> group, Graph<Integer, DefaultEdge> touching) {
        if (group.size() > MOST_PAIRED && attempt(group)) return true;
        boolean progress = false;
        for (int one : group) {
            for (int other : Graphs.neighborListOf(touching, one)) {
                if (one < other && pending.contains(one) && pending.contains(other)) {
                    progress |= attempt(List.of(one, other));
                }
            }
        }
        return progress || attempt(group);
    }

    private boolean attempt(List<Integer> attributes) {
        Cancellation.check();
        if (stands(failures.get(attributes))) return false;
        List<Integer> owners = withRiders(attributes);
        List<SkinFace> faces = facesOf(owners);
        try {
            if (banned.containsKey(owners)) throw new HealingRefusal(banned.get(owners));
            // What a long search has not closed, a change nearby either makes easy or leaves as it was.
            boolean thorough = attributes.size() == 1 && !failures.containsKey(attributes);
            HealingStep step = Healer.heal(skin, owners, faces, thorough);
            step.applyTo(skin);
            steps.add(step);
            attributes.forEach(pending::remove);
            attributes.forEach(obstacles::remove);
            return true;
        } catch (HealingRefusal refusal) {
            failures.put(attributes, new Failure(Gap.boxOf(skin, faces), steps.size()));
            if (attributes.size() == 1) obstacles.put(attributes.get(0), refusal.reason());
            return false;
        }
    }

    private boolean stands(@Nullable Failure failure) {
        return failure != null
                && steps.subList(failure.stepsTaken, steps.size()).stream()
                        .noneMatch(step -> step.zone.overlaps(failure.box));
    }

    /** The attributes, then what has stayed in them. */
    private List<Integer> withRiders(List<Integer> attributes) {
        List<Integer> all = new ArrayList<>(attributes);
        for (int i = 0; i < all.size(); i++) {
            tree.children(all.get(i)).stream().filter(obstacles::containsKey).forEach(all::add);
        }
        return all;
    }

    private List<SkinFace> facesOf(List<Integer> owners) {
        return owners.stream().flatMap(owner -> skin.facesOf(owner).stream()).toList();
    }
}
