package dev.facegraph.hierarchy.internal;

import dev.facegraph.hierarchy.internal.repair.HealingStep;
import dev.facegraph.hierarchy.internal.skin.BoxIndex;
import dev.facegraph.hierarchy.internal.skin.HealingRefusal;
import dev.facegraph.hierarchy.internal.skin.HealingSkin;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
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
public final class DetailState {
    private final AttributeTree tree;
    private final Abstraction planned;
    private final HealingSkin skin;
    private final Map<Integer, HealingStep> absent = new HashMap<>();

    /** The applied steps, each with the time at which it was applied. */
    private final Map<HealingStep, Integer> applied = new HashMap<>();

    private final Map<HealingStep, Set<HealingStep>> dependents = new HashMap<>();
    private final Map<SkinLoop, HealingStep> makers = new HashMap<>();
    private final Map<SkinFace, Set<HealingStep>> touchers = new HashMap<>();
    private final BoxIndex<HealingStep> zones;
    private final Deque<Edit> history = new ArrayDeque<>();
    private int clock;

    /** What one request did, so that the opposite request can take it back exactly. */
    private record Edit(int attribute, boolean removal, List<HealingStep> undone, List<HealingStep> done) {}

    /** Starts at a level of an abstraction of the whole tree. */
    public DetailState(Abstraction planned, int level) {
        this.tree = planned.tree;
        this.planned = planned;
        this.skin = tree.skin(planned.loops);
        this.zones = new BoxIndex<>(skin.space);
        for (HealingStep step : planned.steps()) {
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
        List<Integer> group = planned.stepOf(attribute).map(HealingStep::owners).orElse(List.of());
        return group.size() > 1 ? edit(attribute, true, List.of(), group) : obstacle;
    }

    /** Puts back an absent attribute whose parent is present. Returns the reason if it cannot. */
    public Optional<String> putBack(int attribute) {
        if (takesBack(attribute, false)) return Optional.empty();
        HealingStep own = Objects.requireNonNull(absent.get(attribute));
        Set<HealingStep> affected = new HashSet<>(List.of(own));
        for (Deque<HealingStep> pending = new ArrayDeque<>(affected); !pending.isEmpty(); ) {
            for (HealingStep next : dependents.getOrDefault(pending.remove(), Set.of())) {
                if (applied.containsKey(next) && affected.add(next)) pending.add(next);
            }
        }
        List<HealingStep> undone =
                affected.stream().sorted(Comparator.comparing(applied::get)).toList();
        List<Integer> again = undone.stream()
                .filter(step -> step != own)
                .flatMap(step -> step.owners().stream())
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

    private Optional<String> edit(int attribute, boolean removal, List<HealingStep> undone, List<Integer> leaving) {
        exchange(undone, List.of());
        RemovalOrder schedule = new RemovalOrder(tree, skin);
        List<Integer> present =
                tree.withDescendants(leaving).stream().filter(this::isPresent).toList();
        RemovalOrder.byLevel(tree, present).forEach(schedule::takeOut);
        schedule.steps.forEach(this::record);
        for (int wanted : leaving) {
            if (!isPresent(wanted)) continue;
            exchange(schedule.steps, undone);
            return Optional.of(schedule.obstacles.getOrDefault(wanted, "its parent stays"));
        }
        history.push(new Edit(attribute, removal, undone, schedule.steps));
        return Optional.empty();
    }

    private void exchange(List<HealingStep> out, List<HealingStep> in) {
        for (int i = out.size() - 1; i >= 0; i--) {
            HealingStep step = out.get(i);
            step.undoIn(skin);
            applied.remove(step);
            dependents.remove(step);
            step.owners().forEach(absent::remove);
        }
        in.forEach(this::apply);
    }

    private void apply(HealingStep step) {
        step.applyTo(skin);
        record(step);
    }

    /** A step is built on those that made its loops, changed a face that it ends, or made room for it. */
    private void record(HealingStep step) {
        Set<HealingStep> supports = new HashSet<>(zones.overlapping(step.zone));
        for (SkinLoop loop : step.change.removed()) {
            HealingStep maker = makers.get(loop);
            if (maker != null) supports.add(maker);
        }
        for (SkinFace face : step.change.faces()) {
            Set<HealingStep> others = touchers.computeIfAbsent(face, key -> new HashSet<>());
            if (ends(step, face)) supports.addAll(others);
            others.add(step);
        }
        for (HealingStep support : supports) {
            if (applied.containsKey(support)) {
                dependents.computeIfAbsent(support, key -> new HashSet<>()).add(step);
            }
        }
        zones.add(step.zone, step);
        step.change.added().forEach(loop -> makers.put(loop, step));
        step.owners().forEach(owner -> absent.put(owner, step));
        applied.put(step, clock++);
    }

    private static boolean ends(HealingStep step, SkinFace face) {
        return step.owners().contains(face.owner)
                || step.divided.contains(face)
                || step.heirs.getOrDefault(face, face) != face;
    }

    /** Builds and checks the solid as it now is. */
    public Solid solid() {
        try {
            return HealedSolid.of(skin);
        } catch (HealingRefusal refusal) {
            throw new ModelingException(refusal.reason());
        }
    }
}
