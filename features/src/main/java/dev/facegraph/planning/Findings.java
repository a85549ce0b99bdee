package dev.facegraph.planning;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what the search for tools and directions finds. */
final class Findings {
    private final Recognition recognition;
    private final List<Task> tasks = new ArrayList<>();
    private final Map<String, Set<Vec3>> access = new HashMap<>();
    private final Map<String, Set<Vec3>> preferred = new HashMap<>();
    private final Set<String> divided = new HashSet<>();
    private final Map<Refusal, List<Face>> refused = new LinkedHashMap<>();

    private record Refusal(@Nullable String feature, Warning.Kind kind, String reason) {}

    Findings(Recognition recognition) {
        this.recognition = recognition;
    }

    static @Nullable String id(@Nullable Feature feature) {
        return feature == null ? null : feature.id();
    }

    void add(Task task) {
        tasks.add(task);
        Feature feature = task.feature();
        if (feature != null) {
            preferred
                    .computeIfAbsent(feature.id(), id -> new LinkedHashSet<>())
                    .add(task.options().get(0).station().direction());
        }
    }

    /** Notes the options for some of a feature's work. The feature's access is what all its work has in common. */
    void reachable(@Nullable Feature feature, List<Task.Option> options) {
        if (feature == null) return;
        List<Vec3> directions =
                options.stream().map(option -> option.station().direction()).toList();
        access.computeIfAbsent(feature.id(), id -> new LinkedHashSet<>(directions))
                .retainAll(directions);
    }

    void needsSeveralSetups(@Nullable Feature feature) {
        if (feature != null) divided.add(feature.id());
    }

    void refuse(@Nullable Feature feature, Face face, Warning.Kind kind, String reason) {
        needsSeveralSetups(feature);
        refused.computeIfAbsent(new Refusal(id(feature), kind, reason), key -> new ArrayList<>())
                .add(face);
    }

    /** The directions that the feature's parent, and its own work so far, would like. */
    List<Vec3> directionsAround(Feature feature) {
        return Stream.concat(Stream.of(feature.id()), feature.parent().stream())
                .flatMap(id -> preferred.getOrDefault(id, Set.of()).stream())
                .toList();
    }

    List<Task> tasks() {
        return tasks;
    }

    Map<String, List<Vec3>> access() {
        Map<String, List<Vec3>> whole = new HashMap<>();
        for (Feature feature : recognition.features()) {
            if (!divided.contains(feature.id())) {
                whole.put(feature.id(), List.copyOf(access.getOrDefault(feature.id(), Set.of())));
            }
        }
        return whole;
    }

    List<Unplanned> unplanned() {
        List<Unplanned> unplanned = new ArrayList<>();
        refused.forEach((refusal, faces) -> unplanned.add(new Unplanned(refusal.feature(), faces, refusal.reason())));
        return unplanned;
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        refused.forEach((refusal, faces) ->
                warnings.add(new Warning(refusal.kind(), refusal.feature(), faces, refusal.reason())));
        return warnings;
    }
}
