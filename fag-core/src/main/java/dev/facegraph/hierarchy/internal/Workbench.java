package dev.facegraph.hierarchy.internal;

import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A skin in which any attribute can be taken out or put back. A step can be undone only after those that were built on
 * it, so these are undone too and then healed afresh; the rest of the solid is not looked at.
 */
public final class Workbench {
    private final Tree tree;
    private final Abstraction planned;
    private final Skin skin;
    private final Map<Integer, Healing> absent = new HashMap<>();

    /** The applied steps, each with the time at which it was applied. */
    private final Map<Healing, Integer> applied = new HashMap<>();

    private final Map<Healing, Set<Healing>> dependents = new HashMap<>();
    private final Map<Ring, Healing> makers = new HashMap<>();
    private final Map<Node, Set<Healing>> touchers = new HashMap<>();
    private final Nearby<Healing> zones;
    private final Deque<Edit> history = new ArrayDeque<>();
    private int clock;

    /** What one request did, so that the opposite request can take it back exactly. */
    private record Edit(int attribute, boolean removal, List<Healing> undone, List<Healing> done) {}

    /** Starts at a level of an abstraction of the whole tree. */
    public Workbench(Abstraction planned, int level) {
        this.tree = planned.tree;
        this.planned = planned;
        this.skin = tree.skin(planned.rings);
        this.zones = new Nearby<>(skin.space);
        for (Healing step : planned.steps()) {
            if (planned.levelOf(step) > level) apply(step);
        }
    }

    public boolean isPresent(int attribute) {
        return !absent.containsKey(attribute);
    }

    /** Takes out a present attribute, with those that it needs to. Returns the reason if it cannot. */
    public Optional<String> takeOut(int attribute) {
        if (takesBack(attribute, true)) return Optional.empty();
        Optional<String> obstacle = edit(attribute, true, List.of(), List.of(attribute));
        if (obstacle.isEmpty() || planned.obstacle(attribute).isPresent()) return obstacle;
        List<Integer> group = planned.stepOf(attribute).map(Healing::owners).orElse(List.of());
        return group.size() > 1 ? edit(attribute, true, List.of(), group) : obstacle;
    }

    /** Puts back an absent attribute whose parent is present. Returns the reason if it cannot. */
    public Optional<String> putBack(int attribute) {
        if (takesBack(attribute, false)) return Optional.empty();
        Healing own = Objects.requireNonNull(absent.get(attribute));
        Set<Healing> affected = new HashSet<>(List.of(own));
        for (Deque<Healing> pending = new ArrayDeque<>(affected); !pending.isEmpty(); ) {
            for (Healing next : dependents.getOrDefault(pending.remove(), Set.of())) {
                if (applied.containsKey(next) && affected.add(next)) pending.add(next);
            }
        }
        List<Healing> undone =
                affected.stream().sorted(Comparator.comparing(applied::get)).toList();
        List<Integer> again = undone.stream()
                .filter(step -> step != own)
                .flatMap(step -> step.owners.stream())
                .toList();
        return edit(attribute, false, undone, again);
    }

    public void putAllBack() {
        exchange(
                applied.keySet().stream()
                        .sorted(Comparator.comparing(applied::get))
                        .toList(),
                List.of());
        history.clear();
    }

    private boolean takesBack(int attribute, boolean removal) {
        Edit last = history.peek();
        if (last == null || last.attribute != attribute || last.removal == removal) return false;
        history.pop();
        exchange(last.done, last.undone);
        return true;
    }

    private Optional<String> edit(int attribute, boolean removal, List<Healing> undone, List<Integer> leaving) {
        exchange(undone, List.of());
        Schedule schedule = new Schedule(tree, skin);
        List<Integer> present =
                tree.withDescendants(leaving).stream().filter(this::isPresent).toList();
        Schedule.byLevel(tree, present).forEach(schedule::takeOut);
        schedule.steps.forEach(this::record);
        for (int wanted : leaving) {
            if (!isPresent(wanted)) continue;
            exchange(schedule.steps, undone);
            return Optional.of(schedule.obstacles.getOrDefault(wanted, "its parent stays"));
        }
        history.push(new Edit(attribute, removal, undone, schedule.steps));
        return Optional.empty();
    }

    private void exchange(List<Healing> out, List<Healing> in) {
        for (int i = out.size() - 1; i >= 0; i--) {
            Healing step = out.get(i);
            skin.undo(step);
            applied.remove(step);
            dependents.remove(step);
            step.owners.forEach(absent::remove);
        }
        in.forEach(this::apply);
    }

    private void apply(Healing step) {
        skin.apply(step);
        record(step);
    }

    /** A step is built on those that made its loops, changed a face that it ends, or made room for it. */
    private void record(Healing step) {
        Set<Healing> supports = new HashSet<>(zones.overlapping(step.zone));
        for (Ring ring : step.change.removed()) {
            Healing maker = makers.get(ring);
            if (maker != null) supports.add(maker);
        }
        for (Node node : step.change.nodes()) {
            Set<Healing> others = touchers.computeIfAbsent(node, key -> new HashSet<>());
            if (ends(step, node)) supports.addAll(others);
            others.add(step);
        }
        for (Healing support : supports) {
            if (applied.containsKey(support)) {
                dependents.computeIfAbsent(support, key -> new HashSet<>()).add(step);
            }
        }
        zones.add(step.zone, step);
        step.change.added().forEach(ring -> makers.put(ring, step));
        step.owners.forEach(owner -> absent.put(owner, step));
        applied.put(step, clock++);
    }

    private static boolean ends(Healing step, Node node) {
        return step.owners.contains(node.owner)
                || step.divided.contains(node)
                || step.heirs.getOrDefault(node, node) != node;
    }

    /** Builds and checks the solid as it now is. */
    public Solid solid() {
        try {
            return Soundness.solidOf(skin);
        } catch (Refusal refusal) {
            throw new ModelingException(refusal.reason());
        }
    }
}
