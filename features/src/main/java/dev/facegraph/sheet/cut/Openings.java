package dev.facegraph.sheet.cut;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.sheet.panel.Creases;
import dev.facegraph.sheet.panel.Facing;
import dev.facegraph.sheet.panel.Gauge;
import dev.facegraph.sheet.panel.PanelLayout;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Solid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;

/** Sorts the faces that are on neither skin into connected sets, and finds the line to cut for each. */
final class Openings {
    /** The greatest cosine between the normals of a skin and of a wall that is square to it. */
    private static final double SQUARE = 0.005;

    private final Gauge gauge;
    private final SkinMap skins;
    private final PanelLayout layout;
    private final Map<Face, SheetPanel> nearest = new LinkedHashMap<>();
    private final UnionFind<Face> sets = new UnionFind<>(Set.of());

    private Openings(Gauge gauge, SkinMap skins, PanelLayout layout) {
        this.gauge = gauge;
        this.skins = skins;
        this.layout = layout;
    }

    static List<Opening> between(SkinMap skins, Gauge gauge, PanelLayout layout) {
        Openings openings = new Openings(gauge, skins, layout);
        openings.spread();
        Map<Face, List<SkinBoundary>> mouths = openings.loopsOf(skins);
        Map<Face, List<SkinBoundary>> contours = openings.loopsOf(SkinWidening.widened(skins, gauge));
        List<Opening> found = new ArrayList<>();
        openings.nearest.keySet().stream()
                .collect(Collectors.groupingBy(openings.sets::find, LinkedHashMap::new, Collectors.toList()))
                .forEach((key, faces) -> found.add(openings.opening(
                        faces, mouths.getOrDefault(key, List.of()), contours.getOrDefault(key, List.of()))));
        return found;
    }

    private void spread() {
        Deque<Face> waiting = new ArrayDeque<>(skins.faces());
        while (!waiting.isEmpty()) {
            Face face = waiting.remove();
            SheetPanel panel = skins.has(face) ? skins.panel(face) : panelOf(face);
            for (Face next : face.faces()) {
                if (skins.has(next)) continue;
                if (nearest.putIfAbsent(next, panel) == null) {
                    sets.addElement(next);
                    waiting.add(next);
                }
                if (!skins.has(face)) sets.union(face, next);
            }
        }
        // Walls that meet only at a point of a skin's boundary belong to one cut too.
        for (Facing facing : Facing.values()) {
            for (SkinBoundary loop : skins.loops(facing)) {
                List<Face> walls = walls(loop).toList();
                walls.forEach(wall -> sets.union(walls.get(0), wall));
            }
        }
    }

    private SheetPanel panelOf(Face face) {
        return Objects.requireNonNull(nearest.get(face));
    }

    private Stream<Face> walls(SkinBoundary loop) {
        return loop.stretches().stream()
                .flatMap(stretch -> Stream.of(stretch.beyond(), stretch.side().face()))
                .filter(nearest::containsKey);
    }

    private Map<Face, List<SkinBoundary>> loopsOf(SkinMap map) {
        Map<Face, List<SkinBoundary>> loops = new HashMap<>();
        for (Facing facing : Facing.values()) {
            for (SkinBoundary loop : map.loops(facing)) {
                walls(loop)
                        .findFirst()
                        .ifPresent(wall -> loops.computeIfAbsent(sets.find(wall), key -> new ArrayList<>())
                                .add(loop));
            }
        }
        return loops;
    }

    private Opening opening(List<Face> faces, List<SkinBoundary> mouths, List<SkinBoundary> contours) {
        SheetPanel panel = panelOf(faces.get(0));
        List<SkinBoundary> top =
                contours.stream().filter(loop -> loop.facing() == Facing.TOP).toList();
        List<SkinBoundary> bottom =
                contours.stream().filter(loop -> loop.facing() == Facing.BOTTOM).toList();
        if (top.isEmpty() || bottom.isEmpty()) return new Opening(panel, List.of(), faces, mouths, List.of(), 0);
        Map<Boolean, List<Face>> walls = faces.stream().collect(Collectors.partitioningBy(this::isRim));
        List<SkinBoundary> cut = area(bottom) > area(top) + gauge.slack() * gauge.thickness() ? bottom : top;
        return new Opening(
                panel,
                walls.getOrDefault(true, List.of()),
                walls.getOrDefault(false, List.of()),
                mouths,
                cut,
                area(cut));
    }

    private double area(List<SkinBoundary> loops) {
        return loops.stream().mapToDouble(loop -> loop.area(layout)).sum();
    }

    private boolean isRim(Face face) {
        if (skins.spans(face)) return true;
        SheetPanel panel = panelOf(face);
        for (HalfEdge side : face.halfEdges()) {
            Face beside = side.twin().face();
            if (skins.has(beside) && Creases.isConcave(side.edge())) return false;
        }
        return isSquare(gauge.solid(), face, panel)
                && panel.holds(FaceRegion.of(gauge.solid(), face).interiorPoint(), gauge.slack());
    }

    static boolean isSquare(Solid solid, Face wall, SheetPanel panel) {
        Vec3 point = FaceRegion.of(solid, wall).interiorPoint();
        return Math.abs(wall.normal(point).dot(panel.normal(point))) < SQUARE;
    }
}
