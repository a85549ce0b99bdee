package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import dev.facegraph.topology.internal.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Turns a solid into loops and back, keeping ids, tags and the order of everything. */
public final class SkinConversion {
    private SkinConversion() {}

    /** The loops of a solid whose faces, by index, have these owners. */
    public static List<SkinLoop> toLoops(Solid solid, int[] owners) {
        List<SkinVertex> vertices = solid.vertices().stream()
                .map(vertex -> new SkinVertex(ElementName.of(vertex), vertex.point()))
                .toList();
        List<SkinEdge> edges = solid.edges().stream()
                .map(edge -> new SkinEdge(
                        ElementName.of(edge),
                        vertices.get(edge.start().index()),
                        vertices.get(edge.end().index()),
                        edge.span()))
                .toList();
        List<SkinLoop> loops = new ArrayList<>();
        for (Face face : solid.faces()) {
            Cancellation.check();
            OrientedSurface surface = new OrientedSurface(face.surface(), face.sameSense(), FaceRegion.of(solid, face));
            SkinFace own = new SkinFace(ElementName.of(face), surface, owners[face.index()]);
            List<Loop> sourceLoops = face.loops();
            for (int i = 0; i < sourceLoops.size(); i++) {
                List<SkinHalfEdge> sides = sourceLoops.get(i).halfEdges().stream()
                        .map(side -> new SkinHalfEdge(edges.get(side.edge().index()), side.forward()))
                        .toList();
                SkinVertex lone = sides.isEmpty()
                        ? vertices.get(sourceLoops.get(i).vertices().get(0).index())
                        : null;
                boolean hole = lone == null && sourceLoops.size() > 1 && isHole(surface, sides, i);
                loops.add(new SkinLoop(own, sides, lone, hole, i));
            }
        }
        return loops;
    }

    private static boolean isHole(OrientedSurface surface, List<SkinHalfEdge> sides, int place) {
        return surface.geometry instanceof Plane
                ? place > 0
                : LoopWinding.of(surface, sides).kind() == LoopWinding.Kind.HOLE;
    }

    /** The solid of some faces, in the map's order. */
    static Solid toSolid(Map<SkinFace, List<SkinLoop>> faces, Tolerance tolerance) {
        Set<SkinEdge> edges = new HashSet<>();
        Set<SkinVertex> vertices = new HashSet<>();
        faces.values().stream().flatMap(List::stream).forEach(loop -> {
            if (loop.lone != null) vertices.add(loop.lone);
            for (SkinHalfEdge side : loop.sides) {
                edges.add(side.edge());
                vertices.add(side.start());
            }
        });
        SolidBuilder builder = new SolidBuilder();
        Map<SkinVertex, Integer> vertexSlots =
                add(vertices, vertex -> vertex.name, builder.vertices(), vertex -> builder.vertex(vertex.point));
        Map<SkinEdge, Integer> edgeSlots = add(
                edges,
                edge -> edge.name,
                builder.edges(),
                edge -> builder.edge(slot(vertexSlots, edge.start), slot(vertexSlots, edge.end), edge.span));
        faces.forEach((face, loops) -> {
            Cancellation.check();
            int slot = builder.face(face.surface.geometry, face.surface.sameSense);
            face.name.giveTo(builder.faces(), slot);
            loops.sort(Comparator.<SkinLoop>comparingInt(loop -> loop.order)
                    .thenComparingInt(loop -> loop.sides.isEmpty()
                            ? 0
                            : loop.sides.get(0).edge().name.order()));
            for (SkinLoop loop : loops) {
                if (loop.lone != null) {
                    builder.vertexLoop(slot, slot(vertexSlots, loop.lone));
                } else {
                    builder.loop(
                            slot,
                            loop.sides.stream()
                                    .mapToInt(
                                            side -> SolidBuilder.halfEdge(slot(edgeSlots, side.edge()), side.forward()))
                                    .toArray());
                }
            }
        });
        return builder.build(tolerance);
    }

    private static <T> Map<T, Integer> add(
            Set<T> elements, Function<T, ElementName> name, Table table, ToIntFunction<T> adder) {
        List<T> ordered = new ArrayList<>(elements);
        ordered.sort(Comparator.comparingInt(element -> name.apply(element).order()));
        Map<T, Integer> slots = new HashMap<>();
        for (T element : ordered) {
            int slot = adder.applyAsInt(element);
            name.apply(element).giveTo(table, slot);
            slots.put(element, slot);
        }
        return slots;
    }

    private static <T> int slot(Map<T, Integer> slots, T element) {
        return Objects.requireNonNull(slots.get(element));
    }
}
