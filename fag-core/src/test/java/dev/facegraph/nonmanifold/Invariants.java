package dev.facegraph.nonmanifold;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a model against what can be worked out without its shells and regions. */
final class Invariants {
    private Invariants() {}

    static void check(NonManifoldTopology model) {
        checkRings(model);
        checkSymmetry(model);
        checkAgainstRebuilt(model);
    }

    private static void checkRings(NonManifoldTopology model) {
        for (CellLoop loop : model.loops()) {
            for (PartialEdge use : loop.partialEdges()) {
                assertThat(use.next().previous()).isEqualTo(use);
                assertThat(use.radialNext().radialPrevious()).isEqualTo(use);
                assertThat(use.loop()).isEqualTo(loop);
                use.edge()
                        .ifPresent(edge ->
                                assertThat(use.next().start()).isEqualTo(use.forward() ? edge.end() : edge.start()));
            }
        }
    }

    private static List<Entity> neighbors(Entity entity) {
        return Stream.of(
                        entity.regions(),
                        entity.shells(),
                        entity.faces(),
                        entity.loops(),
                        entity.edges(),
                        entity.vertices())
                .<Entity>flatMap(List::stream)
                .toList();
    }

    /** Each of the 36 relations is the converse of its mirror image. */
    private static void checkSymmetry(NonManifoldTopology model) {
        Map<Entity, Set<Entity>> adjacent = new HashMap<>();
        Stream.of(model.regions(), model.shells(), model.faces(), model.loops(), model.edges(), model.vertices())
                .flatMap(List::stream)
                .forEach(entity -> adjacent.put(entity, new HashSet<>(neighbors(entity))));
        adjacent.forEach((entity, others) ->
                assertThat(others).allMatch(other -> adjacent.get(other).contains(entity), "lists " + entity));
    }

    /** The same geometry, built in bulk, must fall into the same shells and regions. */
    private static void checkAgainstRebuilt(NonManifoldTopology model) {
        NonManifoldBuilder builder = NonManifoldModel.builder();
        Map<Entity, Integer> numbers = new HashMap<>();
        for (CellVertex vertex : model.vertices()) {
            numbers.put(vertex, builder.vertex(vertex.point()));
            builder.labelVertex(numbers.get(vertex), vertex.id(), "", Map.of());
        }
        for (CellEdge edge : model.edges()) {
            numbers.put(edge, builder.edge(numbers.get(edge.start()), numbers.get(edge.end()), edge.span()));
            builder.labelEdge(numbers.get(edge), edge.id(), "", Map.of());
        }
        for (CellFace face : model.faces()) {
            int copy = builder.face(face.surface(), face.sameSense());
            builder.labelFace(copy, face.id(), "", Map.of());
            for (CellLoop loop : face.loops()) {
                if (loop.edges().isEmpty()) {
                    builder.vertexLoop(copy, numbers.get(loop.vertices().get(0)));
                } else {
                    builder.loop(
                            copy,
                            loop.partialEdges().stream()
                                    .map(use -> new NonManifoldBuilder.Step(
                                            numbers.get(use.edge().orElseThrow()), use.forward()))
                                    .toList());
                }
            }
        }
        assertThat(layout(model)).isEqualTo(layout(builder.build(model.tolerance())));
    }

    /** For each region, its shells as their sorted members, with the peripheral one marked. */
    private static Set<Set<String>> layout(NonManifoldTopology model) {
        return model.regions().stream()
                .map(region -> region.shells().stream()
                        .map(shell -> shell.isOuter() + " "
                                + shell.partialFaces().stream()
                                        .map(PartialFace::toString)
                                        .sorted()
                                        .toList())
                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }
}
