package dev.facegraph.hierarchy.internal;

import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Some attributes taken out of a solid, level by level, with the checked solid that each level leaves. Immutable. */
public final class Abstraction {
    final Tree tree;
    final List<Ring> rings;
    private final List<Healing> steps;
    private final Map<Integer, String> obstacles;
    private final Map<Integer, Healing> stepOf = new HashMap<>();
    private final Map<Node, Node> heirs = new HashMap<>();
    private final Map<Node, Integer> mergedAt = new HashMap<>();

    /** The ids of the faces that healing made on the surface of one of the solid's own. */
    private final Map<Face, List<String>> offshoots = new HashMap<>();

    /** By the deepest level that it still has. */
    private final NavigableMap<Integer, Solid> solids = new TreeMap<>();

    /** Takes out the attributes, which must include all that sit on them. */
    public Abstraction(Tree tree, List<Integer> attributes) {
        this.tree = tree;
        this.rings = tree.rings(new HashSet<>(attributes)::contains);
        Skin skin = tree.skin(rings);
        Schedule schedule = new Schedule(tree, skin);
        solids.put(tree.depth(), tree.solid);
        for (List<Integer> level : Schedule.byLevel(tree, attributes)) {
            takeOut(level, schedule, skin).ifPresent(solid -> solids.put(tree.level(level.get(0)) - 1, solid));
        }
        this.steps = List.copyOf(schedule.steps);
        this.obstacles = schedule.obstacles;
        for (Healing step : steps) {
            step.owners.forEach(owner -> stepOf.put(owner, step));
            step.grown.keySet().forEach(this::noteOffshoot);
            step.heirs.forEach((node, heir) -> {
                if (node == heir) return;
                heirs.put(node, heir);
                mergedAt.put(node, levelOf(step));
            });
        }
    }

    private void noteOffshoot(Node node) {
        FaceRegion original = node.sheet.original;
        if (original != null && !original.face().id().equals(node.name.id())) {
            offshoots
                    .computeIfAbsent(original.face(), face -> new ArrayList<>())
                    .add(node.name.id());
        }
    }

    /** What has become of some faces of the whole solid at a level. */
    public List<Face> remainsOf(List<Face> faces, int level) {
        Solid solid = solid(level);
        return faces.stream()
                .flatMap(face -> Stream.concat(Stream.of(face.id()), offshoots.getOrDefault(face, List.of()).stream()))
                .distinct()
                .flatMap(id -> solid.face(id).stream())
                .toList();
    }

    /** Returns the solid that is left, unless nothing could be taken out. */
    private static Optional<Solid> takeOut(List<Integer> level, Schedule schedule, Skin skin) {
        int first = schedule.steps.size();
        List<Integer> pending = level;
        while (true) {
            schedule.takeOut(pending);
            if (schedule.steps.size() == first) return Optional.empty();
            try {
                return Optional.of(Soundness.solidOf(skin));
            } catch (Refusal refusal) {
                pending = retractCulprit(schedule, skin, first, refusal);
            }
        }
    }

    /** Finds by halving a step that turns a sound solid into an unsound one. */
    private static List<Integer> retractCulprit(Schedule schedule, Skin skin, int first, Refusal fault) {
        List<Healing> steps = schedule.steps;
        int sound = first;
        int unsound = steps.size();
        String reason = fault.reason();
        while (unsound - sound > 1) {
            int middle = (sound + unsound) / 2;
            for (int i = steps.size() - 1; i >= middle; i--) skin.undo(steps.get(i));
            try {
                Soundness.solidOf(skin);
                sound = middle;
            } catch (Refusal refusal) {
                unsound = middle;
                reason = refusal.reason();
            }
            steps.subList(middle, steps.size()).forEach(skin::apply);
        }
        return schedule.retract(sound, reason);
    }

    int levelOf(Healing step) {
        return tree.level(step.owners.get(0));
    }

    /** The solid once everything deeper than a level has had its turn. */
    public Solid solid(int level) {
        return solids.ceilingEntry(Math.min(level, tree.depth())).getValue();
    }

    /** In the order in which they were taken. */
    public List<Healing> steps() {
        return steps;
    }

    /** The step that takes an attribute out: its own, or that of the ancestor in which it stayed. */
    public Optional<Healing> stepOf(int attribute) {
        return Optional.ofNullable(stepOf.get(attribute));
    }

    public Optional<String> obstacle(int attribute) {
        return Optional.ofNullable(obstacles.get(attribute));
    }

    /** Whether an attribute's faces are still in {@link #solid} at a level. */
    public boolean isPresent(int attribute, int level) {
        return stepOf(attribute).map(step -> levelOf(step) <= level).orElse(true);
    }

    /** The ids of the faces on which a step's attributes sit, as they are known once their whole level has gone. */
    public List<String> boundaryNodes(Healing step) {
        Set<Node> nodes = new TreeSet<>(Comparator.comparingInt(node -> node.name.order()));
        for (Node seat : step.seat.nodes()) {
            Node node = seat;
            while (mergedAt.getOrDefault(node, 0) == levelOf(step)) node = Objects.requireNonNull(heirs.get(node));
            nodes.add(node);
        }
        return nodes.stream().map(node -> node.name.id()).toList();
    }
}
