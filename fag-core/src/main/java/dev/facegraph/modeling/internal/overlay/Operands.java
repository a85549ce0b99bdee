package dev.facegraph.modeling.internal.overlay;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Plane;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.measure.internal.Spans;
import dev.facegraph.modeling.SetOptions;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** The solids of an overlay, checked to meet only in planar faces, with the tolerances to try on them. */
final class Operands {
    /** The multiples of the first tolerance to try in turn. Coarser ones come early, since they leave no slivers. */
    private static final double[] LADDER = {1, 4, 0.25, 16, 1 / 16.0, 64, 1 / 256.0};
    /** The least tolerance, as a share of the largest coordinate: some thousands of roundings. */
    private static final double RESOLUTION = 1e-12;

    private final List<Solid> solids;
    private final Map<Face, Face> originals = new HashMap<>();
    private final Map<Face, Face> shapes;
    private double tolerance;

    /** Facets the curved faces that are touched, if that is allowed. Facets may touch others, so it looks again. */
    Operands(List<Solid> given, IntFunction<String> names, SetOptions options) {
        solids = new ArrayList<>(given);
        Map<Integer, Tessellation> meshes = new HashMap<>();
        Map<Integer, Set<Face>> touched = new TreeMap<>();
        CurvedContacts contacts = findContacts(names, options);
        while (!contacts.touched.isEmpty()) {
            boolean more = false;
            for (CurvedContacts.Touch touch : contacts.touched) {
                more |= touched.computeIfAbsent(touch.operand(), key -> new HashSet<>())
                        .add(original(touch.face()));
            }
            if (options.faceting().isEmpty() || !more) throw refusal(contacts.touched.get(0));
            touched.forEach((operand, faces) -> {
                Solid solid = given.get(operand);
                Tessellation mesh = meshes.computeIfAbsent(
                        operand,
                        key -> Tessellation.of(solid, options.faceting().getAsDouble()));
                solids.set(operand, Faceting.of(solid, mesh, faces, originals));
            });
            contacts = findContacts(names, options);
        }
        shapes = contacts.shapes;
    }

    private CurvedContacts findContacts(IntFunction<String> names, SetOptions options) {
        tolerance = tolerance(solids, options.tolerance());
        return new CurvedContacts(solids, names, tolerance);
    }

    private static ModelingException refusal(CurvedContacts.Touch touch) {
        return new ModelingException(
                touch.description() + "; only planar faces and straight edges are cut exactly,"
                        + " so ask for a faceted result by giving a facet tolerance",
                touch.face().id());
    }

    private static double tolerance(List<Solid> solids, OptionalDouble chosen) {
        double linear = 0;
        double reach = 1;
        for (Solid solid : solids) {
            linear = Math.max(linear, Math.max(solid.tolerance().linear(), warp(solid)));
            for (Vertex vertex : solid.vertices()) {
                reach = Math.max(reach, vertex.point().length());
            }
        }
        return Math.max(chosen.orElse(linear), RESOLUTION * reach);
    }

    /** How far the vertices lie off the planes of their faces. */
    private static double warp(Solid solid) {
        double most = 0;
        for (Face face : solid.faces()) {
            if (!(face.surface() instanceof Plane plane)) continue;
            for (Vertex vertex : face.vertices()) most = Math.max(most, plane.distance(vertex.point()));
        }
        return most;
    }

    /** A box around a solid. */
    static Box bounds(Solid solid) {
        Box box = Box.EMPTY;
        for (Edge edge : solid.edges()) box = box.union(Spans.bounds(edge.span()));
        for (Face face : solid.faces()) {
            if (!(face.surface() instanceof Plane)) {
                box = box.union(FaceRegion.of(solid, face).bounds());
            }
        }
        return box.grown(solid.tolerance().linear());
    }

    List<Solid> solids() {
        return solids;
    }

    double[] tolerances() {
        return Arrays.stream(LADDER).map(factor -> factor * tolerance).toArray();
    }

    boolean isFaceted() {
        return !originals.isEmpty();
    }

    Face original(Face face) {
        return originals.getOrDefault(face, face);
    }

    /** The first of the curved faces that coincide with this one. */
    Face shape(Face face) {
        return shapes.getOrDefault(face, face);
    }
}
