package dev.facegraph.report.page;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.measure.Convexity;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.recognition.FeatureHierarchy;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.internal.ReportJson;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The mesh and the graph of one body at each level of detail. A face that several levels share is stored once. */
final class PageLevels {
    /** Stands for a face that only a simplified part has. */
    private static final int NO_FACE = -1;

    private final Solid finished;
    private final Vec3 center;
    private final Map<String, Integer> pieces = new LinkedHashMap<>();
    private final List<Level> levels = new ArrayList<>();

    /** A solid, and for each of its faces the place of its mesh among the pieces; none if it could not be drawn. */
    private record Level(Solid solid, List<Integer> pieces) {}

    PageLevels(Solid finished) {
        this.finished = finished;
        this.center = Extents.box(finished).center();
        levels.add(new Level(finished, List.of()));
    }

    /** Gives the finished part its mesh, and returns the mesh's tolerance. */
    double drawFinished() {
        Tessellation tessellation = Tessellation.of(finished);
        levels.set(levels.size() - 1, drawn(finished, tessellation));
        return tessellation.tolerance();
    }

    /** Adds all the levels below the finished part, or none, and returns the hierarchy that they come from. */
    Hierarchy drawSimplified(Recognition recognition, double tolerance) {
        Hierarchy hierarchy = FeatureHierarchy.of(recognition);
        List<Level> simplified = new ArrayList<>();
        for (int level = 0; level < hierarchy.depth(); level++) {
            Solid solid = hierarchy.atLevel(level);
            simplified.add(drawn(solid, Tessellation.of(solid, tolerance)));
        }
        levels.addAll(0, simplified);
        return hierarchy;
    }

    private Level drawn(Solid solid, Tessellation tessellation) {
        List<Integer> places = new ArrayList<>();
        for (Face face : solid.faces()) {
            Cancellation.check();
            places.add(pieces.computeIfAbsent(PageMesh.encode(tessellation, face, center), bytes -> pieces.size()));
        }
        return new Level(solid, places);
    }

    /** Writes the levels, coarsest first. Their faces are given as places among the finished part's. */
    void write(ReportJson json) {
        PageJson fields = new PageJson(json);
        json.point("center", center).texts("pieces", List.copyOf(pieces.keySet()));
        json.objects("levels", levels, level -> {
            fields.indices("pieces", level.pieces())
                    .indices("faces", counterparts(level.solid().faces()));
            json.objects("edges", level.solid().edges(), edge -> {
                fields.indices("faces", counterparts(List.of(edge.left(), edge.right())));
                json.text("convexity", Convexity.of(edge).key());
            });
        });
    }

    private List<Integer> counterparts(List<Face> faces) {
        return faces.stream()
                .map(face -> finished.face(face.id()).map(Face::index).orElse(NO_FACE))
                .toList();
    }
}
