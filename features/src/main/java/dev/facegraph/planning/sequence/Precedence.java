package dev.facegraph.planning.sequence;

import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Says which earlier steps each step depends on, so that a reader knows what may be moved. */
public final class Precedence {
    private Precedence() {}

    /**
     * Returns, for each step in working order, the positions of those that it must follow: the last that cut its own
     * faces, its parent, or a hole that it crosses, and for its first step the last on the faces that it opens in.
     */
    public static List<List<Integer>> of(List<RouteStep> steps) {
        Map<Face, Integer> lastOnFace = new HashMap<>();
        Map<String, Integer> lastOnFeature = new HashMap<>();
        List<List<Integer>> after = new ArrayList<>();
        for (RouteStep step : steps) {
            Set<Integer> before = new TreeSet<>();
            step.cut().faces().stream()
                    .map(lastOnFace::get)
                    .filter(Objects::nonNull)
                    .max(Integer::compare)
                    .ifPresent(before::add);
            Feature feature = step.feature();
            if (feature != null) {
                boolean first = !lastOnFeature.containsKey(feature.id());
                Stream<String> others = step.cut().kind() == Operation.Kind.DRILL || first
                        ? feature.crosses().stream().filter(id -> feature instanceof Hole)
                        : Stream.empty();
                Stream.concat(first ? feature.parent().stream() : Stream.of(feature.id()), others)
                        .map(lastOnFeature::get)
                        .filter(Objects::nonNull)
                        .forEach(before::add);
                if (first) {
                    step.cut().faces().stream()
                            .flatMap(face -> face.faces().stream())
                            .map(lastOnFace::get)
                            .filter(Objects::nonNull)
                            .max(Integer::compare)
                            .ifPresent(before::add);
                }
                lastOnFeature.put(feature.id(), after.size());
            }
            if (step.cut().kind() == Operation.Kind.PART_OFF && !after.isEmpty()) before.add(after.size() - 1);
            step.cut().faces().forEach(face -> lastOnFace.put(face, after.size()));
            after.add(List.copyOf(before));
        }
        return after;
    }
}
