package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A solid as loops that can be exchanged. A {@link Change} costs time in proportion to its own size. */
final class Skin {
    /** Things this many tolerances apart are still in one place: errors add up when surfaces are extended. */
    private static final double SLACK_IN_TOLERANCES = 4;

    private static final double SLACK_IN_SIZES = 1e-7;

    final Solid source;
    final Tolerance tolerance;
    final double slack;
    final Box space;

    /** The sides of the stock of which the solid has no face left. */
    final List<Sheet> spares;

    private final Map<Node, Loops> loops = new HashMap<>();
    private final Map<Side, Ring> rings = new HashMap<>();
    private final Map<Integer, Set<Node>> owned = new HashMap<>();
    private final Nearby<Node> nodeIndex;
    private final Nearby<Ring> ringIndex;
    private final Set<Ring> indexed = new HashSet<>();
    private int lastName;

    private static final class Loops {
        final Set<Ring> bounds = new LinkedHashSet<>();
        final Set<Ring> holes = new LinkedHashSet<>();

        @Nullable
        FaceRegion region;

        Set<Ring> like(Ring ring) {
            return ring.hole ? holes : bounds;
        }
    }

    /** Starts as the whole solid. Skins made from one list of rings can exchange their changes. */
    Skin(Solid source, List<Ring> whole, List<Plane> stock) {
        this.source = source;
        this.tolerance = source.tolerance();
        this.space = Extents.box(source);
        this.slack = SLACK_IN_TOLERANCES * tolerance.linear() + SLACK_IN_SIZES * space.diagonal();
        this.spares = stock.stream().map(plane -> new Sheet(plane, true, null)).toList();
        this.nodeIndex = new Nearby<>(space);
        this.ringIndex = new Nearby<>(space);
        this.lastName = new Names(source).last();
        for (Ring ring : whole) {
            boolean first = !has(ring.node);
            add(ring);
            if (!first) continue;
            FaceRegion original = Objects.requireNonNull(ring.node.sheet.original);
            nodeIndex.add(original.bounds(), ring.node);
        }
        loops.forEach((node, own) -> own.region = node.sheet.original);
    }

    void apply(Change change) {
        change.removed().forEach(this::remove);
        change.added().forEach(this::add);
    }

    private void add(Ring ring) {
        Loops own = loops.computeIfAbsent(ring.node, node -> new Loops());
        own.like(ring).add(ring);
        own.region = null;
        owned.computeIfAbsent(ring.node.owner, owner -> new LinkedHashSet<>()).add(ring.node);
        for (Side side : ring.sides) rings.put(side, ring);
        if (indexed.add(ring)) ringIndex.add(ring.box, ring);
    }

    private void remove(Ring ring) {
        Loops own = loopsOf(ring.node);
        own.like(ring).remove(ring);
        own.region = null;
        ring.sides.forEach(rings::remove);
        if (own.bounds.isEmpty() && own.holes.isEmpty()) {
            loops.remove(ring.node);
            Objects.requireNonNull(owned.get(ring.node.owner)).remove(ring.node);
        }
    }

    /** Applies a step, and notes the names that it used up and how far its faces have grown. */
    void apply(Healing step) {
        apply(step.change);
        lastName = Math.max(lastName, step.lastName);
        step.grown.forEach((node, box) -> nodeIndex.add(box, node));
    }

    void undo(Healing step) {
        apply(step.change.inverse());
    }

    Names freshNames() {
        return new Names(lastName);
    }

    private Loops loopsOf(Node node) {
        return Objects.requireNonNull(loops.get(node));
    }

    boolean has(Node node) {
        return loops.containsKey(node);
    }

    boolean has(Ring ring) {
        return has(ring.node) && loopsOf(ring.node).like(ring).contains(ring);
    }

    Ring ringOf(Side side) {
        return Objects.requireNonNull(rings.get(side));
    }

    Set<Ring> bounds(Node node) {
        return has(node) ? loopsOf(node).bounds : Set.of();
    }

    Set<Ring> holes(Node node) {
        return loopsOf(node).holes;
    }

    List<Ring> rings(Node node) {
        List<Ring> all = new ArrayList<>(bounds(node));
        all.addAll(holes(node));
        return all;
    }

    List<Node> nodesOf(int owner) {
        return owned.getOrDefault(owner, Set.of()).stream()
                .sorted(Node.SENIORITY)
                .toList();
    }

    FaceRegion region(Node node) {
        Loops own = loopsOf(node);
        if (own.region == null) own.region = node.sheet.region(Ring.loops(rings(node)), tolerance);
        return own.region;
    }

    List<Node> nodesNear(Box box) {
        return nodeIndex.overlapping(box).stream().filter(this::has).toList();
    }

    List<Ring> ringsNear(Box box) {
        return ringIndex.overlapping(box).stream().filter(this::has).toList();
    }

    /** Builds the solid as it now is. */
    Solid toSolid() {
        Map<Node, List<Ring>> faces = new TreeMap<>(Comparator.comparingInt(node -> node.name.order()));
        for (Node node : loops.keySet()) faces.put(node, rings(node));
        // Seams are named after what is in the solid, so that they do not depend on how it came about.
        int last = faces.values().stream()
                .flatMap(List::stream)
                .flatMap(ring -> ring.sides.stream()
                        .flatMap(side -> Stream.of(ring.node.name, side.arc().name, side.start().name)))
                .mapToInt(Name::order)
                .reduce(new Names(source).last(), Math::max);
        Seams.add(faces, new Names(last), slack);
        return Exchange.toSolid(faces, tolerance);
    }
}
