package dev.facegraph.planning;

import dev.facegraph.features.Feature;
import dev.facegraph.features.Groove;
import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedAcyclicGraph;
import org.jgrapht.graph.GraphCycleProhibitedException;

/** Works out which cuts must come before which. Where two rules conflict, the one applied first stands. */
final class Precedence {
    /** A tool enters through a face that looks at it at least this squarely. */
    private static final double ENTRY_FACING = 0.1;

    private final Recognition recognition;
    private final Skin skin;
    private final Corners corners;
    private final DirectedAcyclicGraph<Work.Step, DefaultEdge> steps = new DirectedAcyclicGraph<>(DefaultEdge.class);
    private final DirectedAcyclicGraph<Station, DefaultEdge> stations = new DirectedAcyclicGraph<>(DefaultEdge.class);
    private final Map<String, List<Work>> byFeature = new HashMap<>();
    private final Map<Face, List<Work>> byFace = new HashMap<>();

    private final List<Wish> wishes = new ArrayList<>();
    private boolean revisits;

    /** A rule that is dropped if it would cost a set-up. */
    private record Wish(Work.Step before, Work.Step after) {}

    Precedence(Recognition recognition, Skin skin, Corners corners) {
        this.recognition = recognition;
        this.skin = skin;
        this.corners = corners;
    }

    Graph<Work.Step, DefaultEdge> of(List<Work> works) {
        works.forEach(this::enter);
        works.forEach(this::followParent);
        works.forEach(this::followOwnBore);
        works.forEach(this::followEntry);
        works.forEach(this::followBlended);
        works.forEach(this::orderCrossings);
        wishes.forEach(wish -> prefer(wish.before(), wish.after()));
        return steps;
    }

    private void enter(Work work) {
        stations.addVertex(work.station);
        work.steps.forEach(steps::addVertex);
        for (int i = 1; i < work.steps.size(); i++) steps.addEdge(work.steps.get(i - 1), work.steps.get(i));
        if (work.feature != null) {
            byFeature
                    .computeIfAbsent(work.feature.id(), id -> new ArrayList<>())
                    .add(work);
        }
        work.faces()
                .forEach(face ->
                        byFace.computeIfAbsent(face, key -> new ArrayList<>()).add(work));
    }

    /** Of a parent that takes several set-ups, only the work that the feature touches is sure to be in its way. */
    private void followParent(Work work) {
        if (work.feature == null) return;
        List<Work> parents = ancestor(work.feature);
        Set<Work> touched = neighbors(work).stream()
                .flatMap(face -> makers(face, work.station).stream())
                .collect(Collectors.toSet());
        for (Work parent : parents) {
            if (parents.size() == 1 || touched.contains(parent)) {
                require(parent.last(), work.first());
            } else {
                wishes.add(new Wish(parent.last(), work.first()));
            }
        }
    }

    private static List<Face> neighbors(Work work) {
        return work.faces().stream()
                .flatMap(face -> face.faces().stream())
                .distinct()
                .toList();
    }

    /** The work on a face. Of a face that is shared out, a station sees the part that it makes itself. */
    private List<Work> makers(Face face, Station station) {
        List<Work> all = byFace.getOrDefault(face, List.of());
        List<Work> own =
                all.stream().filter(work -> work.station.equals(station)).toList();
        return own.isEmpty() ? all : own;
    }

    /** The work of the nearest feature above this one that has any. */
    private List<Work> ancestor(Feature feature) {
        Optional<Feature> parent = feature.parent().flatMap(recognition::feature);
        while (parent.isPresent() && !byFeature.containsKey(parent.get().id())) {
            parent = parent.get().parent().flatMap(recognition::feature);
        }
        return parent.map(found -> worksOf(found.id())).orElse(List.of());
    }

    private List<Work> worksOf(String feature) {
        return byFeature.getOrDefault(feature, List.of());
    }

    /** What is done to a hole from its other end needs the hole to be there. */
    private void followOwnBore(Work work) {
        if (!(work.feature instanceof Hole hole) || drills(work)) return;
        worksOf(hole.id()).stream()
                .filter(Precedence::drills)
                .forEach(drilled -> require(drilled.last(), work.first()));
    }

    private static boolean drills(Work work) {
        return work.steps.stream().anyMatch(step -> step.cut.kind() == Operation.Kind.DRILL);
    }

    /** The face that a recess opens in, or that a protrusion stands on, is cut first: its stock is in the way. */
    private void followEntry(Work work) {
        Feature feature = work.feature;
        if (feature == null || Removal.isBlend(feature)) return;
        Vec3 direction = work.station.direction();
        boolean raised = Removal.isRaised(feature);
        for (Face face : work.faces()) {
            if (skin.whole(face).isFloor(direction) && !work.station.isLathe()) continue;
            for (Face other : new LinkedHashSet<>(face.faces())) {
                boolean entry = corners.of(face).contains(other) == raised
                        && (skin.whole(other).samples().stream()
                                        .anyMatch(sample -> sample.facing(direction) > ENTRY_FACING)
                                || (work.station.isLathe() && feature instanceof Groove));
                if (!entry) continue;
                for (Work before : makers(other, work.station)) {
                    if (!isOther(before, feature) || (before.feature != null && Removal.isBlend(before.feature))) {
                        continue;
                    }
                    // A hole that only breaks into the recess is no stock over it, and is better drilled in the solid.
                    if (before.feature instanceof Hole && !before.station.equals(work.station)) continue;
                    require(raised ? clearing(before, other) : lastOn(before, other), firstBelowTop(work));
                }
            }
        }
    }

    private static Work.Step firstBelowTop(Work work) {
        return work.steps.stream()
                .filter(step -> step.cut.kind() != Operation.Kind.FACE)
                .findFirst()
                .orElse(work.first());
    }

    private static Work.Step clearing(Work work, Face face) {
        return work.steps.stream()
                .filter(step -> step.cut.faces().contains(face))
                .findFirst()
                .orElseThrow();
    }

    private static Work.Step lastOn(Work work, Face face) {
        return work.steps.stream()
                .filter(step -> step.cut.faces().contains(face))
                .reduce((a, b) -> b)
                .orElseThrow();
    }

    private static boolean isOther(Work work, Feature feature) {
        return work.feature == null || !work.feature.id().equals(feature.id());
    }

    /** An edge is rounded or beveled after the faces that meet in it. */
    private void followBlended(Work work) {
        Feature feature = work.feature;
        if (feature == null || !Removal.isBlend(feature)) return;
        for (Face other : neighbors(work)) {
            if (skin.whole(other).isFloor(work.station.direction().negate())) continue;
            for (Work before : byFace.getOrDefault(other, List.of())) {
                if (before.feature == null || !Removal.isBlend(before.feature)) {
                    wishes.add(new Wish(lastOn(before, other), work.first()));
                }
            }
        }
    }

    /** A drill wanders where it meets a hollow, so holes go before what they cross, and the deeper hole first. */
    private void orderCrossings(Work work) {
        if (!(work.feature instanceof Hole hole)) return;
        for (String id : hole.details().crosses()) {
            for (Work other : worksOf(id)) {
                if (!(other.feature instanceof Hole second) || hole.depth() > second.depth()) {
                    wishes.add(new Wish(work.last(), other.first()));
                }
            }
        }
    }

    /** Adds a rule even if a station must then be visited twice. Turning comes first whatever the rules say. */
    private void require(Work.Step before, Work.Step after) {
        if (isAllowed(before, after) && link(steps, before, after)) {
            revisits |= !link(stations, before.work.station, after.work.station);
        }
    }

    /** Once some station is visited twice, there is no telling what a rule between stations would cost. */
    private void prefer(Work.Step before, Work.Step after) {
        Station from = before.work.station;
        Station to = after.work.station;
        if (isAllowed(before, after) && (from.equals(to) || (!revisits && link(stations, from, to)))) {
            link(steps, before, after);
        }
    }

    private static boolean isAllowed(Work.Step before, Work.Step after) {
        return before.work.station.isLathe() || !after.work.station.isLathe();
    }

    /** Adds an edge, and tells whether that could be done without a cycle. */
    private static <V> boolean link(DirectedAcyclicGraph<V, DefaultEdge> graph, V from, V to) {
        try {
            if (!from.equals(to)) graph.addEdge(from, to);
            return true;
        } catch (GraphCycleProhibitedException cycle) {
            return false;
        }
    }
}
