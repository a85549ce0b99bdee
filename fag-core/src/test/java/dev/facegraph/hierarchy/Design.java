package dev.facegraph.hierarchy;

import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.SetOperations;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds a test part feature by feature, and its hierarchy with it. */
final class Design {
    final SolidEditor editor;
    private final List<Made> made = new ArrayList<>();

    private record Made(String id, @Nullable String parent, List<String> faces) {}

    Design(Solid stock) {
        editor = SolidEditor.of(stock);
    }

    Design add(String id, @Nullable String parent, List<Face> faces) {
        made.add(new Made(id, parent, faces.stream().map(Face::id).toList()));
        return this;
    }

    /** The planar face through a point. */
    Face faceAt(double x, double y, double z) {
        Vec3 point = new Vec3(x, y, z);
        Solid solid = editor.snapshot();
        return editor.face(solid.faces().stream()
                .filter(face -> face.surface().distance(point) < 1e-9
                        && FaceRegion.of(solid, face).contains(point))
                .findFirst()
                .orElseThrow()
                .id());
    }

    Lamina rectangle(double x, double y, double z, double length, double width) {
        return Lamina.of(Contour.rectangle(length, width))
                .on(Frame.of(new Vec3(x, y, z), faceAt(x, y, z).normal(Vec3.ZERO), Vec3.X));
    }

    Hierarchy hierarchy() {
        Solid solid = editor.snapshot();
        HierarchyBuilder builder = Hierarchy.builder(solid);
        for (Made own : made) {
            builder.attribute(
                    own.id,
                    "test",
                    own.parent,
                    own.faces.stream().map(id -> solid.face(id).orElseThrow()).toList());
        }
        return builder.build();
    }

    static Solid box(double x0, double y0, double z0, double x1, double y1, double z1) {
        return Solids.block(x1 - x0, y1 - y0, z1 - z0).transformed(Transform.translating(new Vec3(x0, y0, z0)));
    }

    /** Cuts tools from a stock. Each that leaves faces is an attribute, named cut-1, cut-2 and so on. */
    static HierarchyBuilder cut(Solid stock, List<Solid> tools) {
        Solid solid = stock;
        for (Solid tool : tools) {
            solid = SetOperations.difference(solid, tool).solids().get(0);
        }
        HierarchyBuilder builder = Hierarchy.builder(solid);
        Set<Face> taken = new HashSet<>();
        for (int i = 0; i < tools.size(); i++) {
            List<Face> faces = new ArrayList<>();
            for (Face face : solid.faces()) {
                Vec3 point = FaceRegion.of(solid, face).interiorPoint();
                if (Rays.of(tools.get(i)).contains(point.plus(1e-4, face.normal(point)))
                        && Rays.of(stock).contains(point.plus(1e-4, face.normal(point)))
                        && taken.add(face)) {
                    faces.add(face);
                }
            }
            if (!faces.isEmpty()) builder.attribute("cut-" + (i + 1), "cut", null, faces);
        }
        return builder;
    }

    static double volume(Solid solid) {
        return MassProperties.of(solid).volume();
    }

    /** Everything about a solid: the order, ids, links and exact geometry of its elements. */
    static List<List<Object>> contents(Solid solid) {
        List<List<Object>> all = new ArrayList<>();
        solid.vertices().forEach(vertex -> all.add(List.of(vertex.id(), vertex.name(), vertex.point())));
        solid.edges()
                .forEach(edge ->
                        all.add(List.of(edge.id(), edge.start().id(), edge.end().id(), edge.span())));
        for (Face face : solid.faces()) {
            all.add(List.of(face.id(), face.name(), face.attributes(), face.surface(), face.sameSense()));
            for (Loop loop : face.loops()) {
                all.add(loop.halfEdges().stream()
                        .<Object>map(side -> side.edge().id() + side.forward())
                        .toList());
            }
        }
        return all;
    }
}
