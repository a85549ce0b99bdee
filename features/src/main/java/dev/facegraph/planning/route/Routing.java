package dev.facegraph.planning.route;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Warning;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what the search for tools and directions finds. */
public final class Routing {
    private final List<Alternatives> alternatives = new ArrayList<>();
    private final Map<String, Set<Vec3>> access = new HashMap<>();
    private final Map<String, Set<Vec3>> preferred = new HashMap<>();
    private final List<Caution> refusals = new ArrayList<>();
    private final List<Caution> cautions = new ArrayList<>();

    /** Adds the methods for some of a feature's faces. The feature's access is what all its work has in common. */
    public void add(@Nullable Feature feature, List<Method> methods) {
        alternatives.add(new Alternatives(feature, methods));
        if (feature == null) return;
        Method best = Collections.min(methods, Comparator.comparingDouble(Method::minutes));
        preferred
                .computeIfAbsent(feature.id(), id -> new LinkedHashSet<>())
                .add(best.station().direction());
        List<Vec3> directions = methods.stream()
                .filter(method -> method.legs().size() == 1)
                .map(method -> method.station().direction())
                .toList();
        access.computeIfAbsent(feature.id(), id -> new LinkedHashSet<>(directions))
                .retainAll(directions);
    }

    public void refuse(@Nullable Feature feature, List<Face> faces, Warning.Kind kind, String reason) {
        if (feature != null) access.put(feature.id(), new HashSet<>());
        refusals.add(Caution.of(kind, feature, faces, reason));
    }

    public void warn(Caution caution) {
        cautions.add(caution);
    }

    /** The directions that the feature's parent, and its own work so far, would like. */
    public List<Vec3> directionsAround(Feature feature) {
        return Stream.concat(Stream.of(feature.id()), feature.parent().stream())
                .flatMap(id -> preferred.getOrDefault(id, Set.of()).stream())
                .toList();
    }

    public List<Alternatives> alternatives() {
        return alternatives;
    }

    public Map<String, List<Vec3>> access() {
        Map<String, List<Vec3>> whole = new HashMap<>();
        access.forEach((feature, directions) -> whole.put(feature, List.copyOf(directions)));
        return whole;
    }

    public List<Caution> refusals() {
        return Caution.merged(refusals);
    }

    public List<Caution> cautions() {
        return cautions;
    }
}
