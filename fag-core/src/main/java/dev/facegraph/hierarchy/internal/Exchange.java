package dev.facegraph.hierarchy.internal;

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

/** Turns a solid into rings and back, keeping ids, tags and the order of everything. */
final class Exchange {
    private Exchange() {}

    /** The rings of a solid whose faces, by index, have these owners. */
    static List<Ring> toRings(Solid solid, int[] owners) {
        List<Joint> joints = solid.vertices().stream()
                .map(vertex -> new Joint(Name.of(vertex), vertex.point()))
                .toList();
        List<Arc> arcs = solid.edges().stream()
                .map(edge -> new Arc(
                        Name.of(edge),
                        joints.get(edge.start().index()),
                        joints.get(edge.end().index()),
                        edge.span()))
                .toList();
        List<Ring> rings = new ArrayList<>();
        for (Face face : solid.faces()) {
            Cancellation.check();
            Sheet sheet = new Sheet(face.surface(), face.sameSense(), FaceRegion.of(solid, face));
            Node node = new Node(Name.of(face), sheet, owners[face.index()]);
            List<Loop> loops = face.loops();
            for (int i = 0; i < loops.size(); i++) {
                List<Side> sides = loops.get(i).halfEdges().stream()
                        .map(side -> new Side(arcs.get(side.edge().index()), side.forward()))
                        .toList();
                Joint lone = sides.isEmpty()
                        ? joints.get(loops.get(i).vertices().get(0).index())
                        : null;
                boolean hole = lone == null && loops.size() > 1 && isHole(sheet, sides, i);
                rings.add(new Ring(node, sides, lone, hole, i));
            }
        }
        return rings;
    }

    private static boolean isHole(Sheet sheet, List<Side> sides, int place) {
        return sheet.surface instanceof Plane
                ? place > 0
                : Course.of(sheet, sides).kind() == Course.Kind.HOLE;
    }

    /** The solid of some faces, in the map's order. */
    static Solid toSolid(Map<Node, List<Ring>> faces, Tolerance tolerance) {
        Set<Arc> arcs = new HashSet<>();
        Set<Joint> joints = new HashSet<>();
        faces.values().stream().flatMap(List::stream).forEach(ring -> {
            if (ring.lone != null) joints.add(ring.lone);
            for (Side side : ring.sides) {
                arcs.add(side.arc());
                joints.add(side.start());
            }
        });
        SolidBuilder builder = new SolidBuilder();
        Map<Joint, Integer> vertices =
                add(joints, joint -> joint.name, builder.vertices(), joint -> builder.vertex(joint.point));
        Map<Arc, Integer> edges = add(
                arcs,
                arc -> arc.name,
                builder.edges(),
                arc -> builder.edge(slot(vertices, arc.start), slot(vertices, arc.end), arc.span));
        faces.forEach((node, rings) -> {
            Cancellation.check();
            int face = builder.face(node.sheet.surface, node.sheet.sameSense);
            node.name.giveTo(builder.faces(), face);
            rings.sort(Comparator.<Ring>comparingInt(ring -> ring.order)
                    .thenComparingInt(ring -> ring.sides.isEmpty()
                            ? 0
                            : ring.sides.get(0).arc().name.order()));
            for (Ring ring : rings) {
                if (ring.lone != null) {
                    builder.vertexLoop(face, slot(vertices, ring.lone));
                } else {
                    builder.loop(
                            face,
                            ring.sides.stream()
                                    .mapToInt(side -> SolidBuilder.halfEdge(slot(edges, side.arc()), side.forward()))
                                    .toArray());
                }
            }
        });
        return builder.build(tolerance);
    }

    private static <T> Map<T, Integer> add(
            Set<T> elements, Function<T, Name> name, Table table, ToIntFunction<T> adder) {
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
