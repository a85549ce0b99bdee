package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.internal.Cancellation;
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
final class Schedule {
    /** Groups larger than this are not tried pair by pair. */
    private static final int MOST_PAIRED = 12;

    final List<Healing> steps = new ArrayList<>();

    /** Why an attribute could not be taken out at its own level. */
    final Map<Integer, String> obstacles = new TreeMap<>();

    private final Tree tree;
    private final Skin skin;
    private final Set<Integer> pending = new TreeSet<>(Comparator.reverseOrder());
    private final Map<List<Integer>, Failure> failures = new HashMap<>();
    private final Map<List<Integer>, String> banned = new HashMap<>();

    /** A failure stands until a step is taken near it. */
    private record Failure(Box box, int stepsTaken) {}

    Schedule(Tree tree, Skin skin) {
        this.tree = tree;
        this.skin = skin;
    }

    /** Groups attributes by level, deepest first. */
    static Collection<List<Integer>> byLevel(Tree tree, Collection<Integer> attributes) {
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
        banned.put(steps.get(first).owners, reason);
        List<Integer> back = new ArrayList<>();
        while (steps.size() > first) {
            Healing step = steps.remove(steps.size() - 1);
            skin.undo(step);
            int level = tree.level(step.owners.get(0));
            step.owners.stream().filter(owner -> tree.level(owner) == level).forEach(back::add);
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
            for (Node node : nodesOf(withRiders(List.of(attribute)))) {
                for (Ring ring : skin.rings(node)) {
                    for (Side side : ring.sides) {
                        Integer other = bearers.get(skin.ringOf(side.twin()).node.owner);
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
        List<Node> nodes = nodesOf(owners);
        try {
            if (banned.containsKey(owners)) throw new Refusal(banned.get(owners));
            Healing step = Healer.heal(skin, owners, nodes);
            skin.apply(step);
            steps.add(step);
            attributes.forEach(pending::remove);
            attributes.forEach(obstacles::remove);
            return true;
        } catch (Refusal refusal) {
            failures.put(attributes, new Failure(Gap.boxOf(skin, nodes), steps.size()));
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

    private List<Node> nodesOf(List<Integer> owners) {
        return owners.stream().flatMap(owner -> skin.nodesOf(owner).stream()).toList();
    }
}
