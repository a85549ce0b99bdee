package dev.facegraph.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import dev.facegraph.geometry.internal.Cancellation;
import java.util.Deque;
import dev.facegraph.measure.Extents;
import dev.facegraph.topology.Face;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import dev.facegraph.report.internal.ReportJson;
import dev.facegraph.topology.Solid;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.geometry.Vec3;
/** The meshes of one body at each level of detail. A face that is the same at several levels is stored once. */
final class PageLevels {
    /** Stands for a face that only a simplified part has. */
    private static final int NO_FACE = -1;

    private final Solid finished;
    private final Vec3 center;
    private final Map<String, Integer> pieces = new LinkedHashMap<>();
    private final Deque<Level> levels = new ArrayDeque<>();

    /** For each of a level's faces, its mesh among the pieces and its counterpart in the finished part. */
    private record Level(List<Integer> pieces, List<Integer> faces) {}

    PageLevels(Solid finished) {
        this.finished = finished;
        this.center = Extents.box(finished).center();
    }

    /** Adds the finished part, and returns the tolerance of its mesh. */
    double drawFinished() {
        Tessellation tessellation = Tessellation.of(finished);
        add(finished, tessellation);
        return tessellation.tolerance();
    }

    private void add(Solid solid, Tessellation tessellation) {
        Level level = new Level(new ArrayList<>(), new ArrayList<>());
        for (Face face : solid.faces()) {
            Cancellation.check();
            level.pieces().add(pieces.computeIfAbsent(PageMesh.encode(tessellation, face, center), bytes -> pieces.size()));
            level.faces().add(finished.face(face.id()).map(Face::index).orElse(NO_FACE));
        }
        levels.addFirst(level);
    }

    /** Writes the levels, coarsest first. A body that could not be drawn has one, without faces. */
    void write(ReportJson json) {
        PageJson fields = new PageJson(json);
        json.point("center", center).texts("pieces", List.copyOf(pieces.keySet()));
        json.objects(
                "levels",
                levels.isEmpty() ? List.of(new Level(List.of(), List.of())) : levels,
                level -> fields.indices("pieces", level.pieces()).indices("faces", level.faces()));
    }
}
