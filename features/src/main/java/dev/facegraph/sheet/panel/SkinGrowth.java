package dev.facegraph.sheet.panel;

import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.SimpleGraph;

/** Spreads from one face along both skins, over tangent edges, for as long as the sheet can be rolled flat. */
final class SkinGrowth {
    private static final double PARALLEL = 1e-3;

    private final Gauge gauge;
    private final Map<Face, Facing> facings = new LinkedHashMap<>();
    private final UnionFind<Face> panels = new UnionFind<>(Set.of());
    private final List<Edge> hinges = new ArrayList<>();
    private final Deque<Face> waiting = new ArrayDeque<>();

    private SkinGrowth(Gauge gauge) {
        this.gauge = gauge;
    }

    /** The panels and their hinges. The seed lies on the top skin of the first panel. */
    static Graph<SheetPanel, Hinge> from(Gauge gauge, Face seed) throws NotSheetException {
        SkinGrowth growth = new SkinGrowth(gauge);
        growth.add(seed, Facing.TOP);
        while (!growth.waiting.isEmpty()) growth.spreadFrom(growth.waiting.remove());
        return growth.graph();
    }

    private void add(Face face, Facing facing) throws NotSheetException {
        Facing known = facings.putIfAbsent(face, facing);
        if (known == null) {
            panels.addElement(face);
            waiting.add(face);
        } else if (known != facing) {
            throw new NotSheetException("its two sides run into each other at face " + face.id());
        }
    }

    private void spreadFrom(Face face) throws NotSheetException {
        Cancellation.check();
        Facing facing = Objects.requireNonNull(facings.get(face));
        Face mate = gauge.mate(face).orElse(null);
        if (mate != null && areParallel(face, mate)) {
            add(mate, facing.opposite());
            panels.union(face, mate);
        }
        for (HalfEdge side : face.halfEdges()) {
            Face next = side.twin().face();
            if (!isDevelopable(next) || !Creases.isSmooth(side.edge())) continue;
            if (shareSurface(face, next)) {
                add(next, facing);
                panels.union(face, next);
            } else if (Creases.isStraight(side.edge()) && (isSkin(next) || isHemLeaf(next, face))) {
                add(next, facing);
                hinges.add(side.edge());
            }
        }
    }

    private boolean isSkin(Face face) {
        return gauge.mate(face)
                        .filter(mate -> face.surface() instanceof Plane || areParallel(face, mate))
                        .isPresent()
                || gauge.isSharpBend(face)
                || gauge.isSolidHem(face);
    }

    private boolean isHemLeaf(Face face, Face from) {
        return face.surface() instanceof Plane && gauge.isSolidHem(from);
    }

    private static boolean isDevelopable(Face face) {
        return face.surface() instanceof Plane || CurvedPanel.axisOf(face.surface()) != null;
    }

    /** Whether two faces that lie back to back are the skins of one panel. */
    private static boolean areParallel(Face face, Face mate) {
        if (face.surface().getClass() != mate.surface().getClass()) return false;
        return face.surface() instanceof Plane || face.sameSense() != mate.sameSense();
    }

    /** For faces that are known to be tangent. */
    private boolean shareSurface(Face a, Face b) {
        if (a.surface() instanceof Plane first && b.surface() instanceof Plane second) {
            return first.normal().cross(second.normal()).length() < PARALLEL;
        }
        Line axis = CurvedPanel.axisOf(a.surface());
        Line other = CurvedPanel.axisOf(b.surface());
        return axis != null
                && other != null
                && a.surface().getClass() == b.surface().getClass()
                && axis.direction().cross(other.direction()).length() < PARALLEL
                && axis.distance(other.origin()) < gauge.slack();
    }

    private Graph<SheetPanel, Hinge> graph() {
        Map<Face, List<Face>> groups = new LinkedHashMap<>();
        for (Face face : facings.keySet()) {
            groups.computeIfAbsent(panels.find(face), key -> new ArrayList<>()).add(face);
        }
        Graph<SheetPanel, Hinge> graph = new SimpleGraph<>(Hinge.class);
        Map<Face, SheetPanel> owners = new HashMap<>();
        for (List<Face> faces : groups.values()) {
            SheetPanel panel = panel(faces);
            graph.addVertex(panel);
            for (Face face : faces) owners.put(face, panel);
        }
        // The top skin defines the panels, so its edges fit them exactly.
        hinges.sort(Comparator.comparing((Edge edge) -> facings.get(edge.left()) != Facing.TOP)
                .thenComparingDouble(edge -> -Creases.chord(edge)));
        for (Edge edge : hinges) {
            SheetPanel first = Objects.requireNonNull(owners.get(edge.left()));
            SheetPanel second = Objects.requireNonNull(owners.get(edge.right()));
            if (!first.equals(second)) graph.addEdge(first, second, new Hinge(first, second, edge));
        }
        return graph;
    }

    private SheetPanel panel(List<Face> faces) {
        List<Face> top =
                faces.stream().filter(face -> facings.get(face) == Facing.TOP).toList();
        List<Face> bottom = faces.stream()
                .filter(face -> facings.get(face) == Facing.BOTTOM)
                .toList();
        return faces.get(0).surface() instanceof Plane
                ? new FlatPanel(top, bottom, gauge.thickness())
                : new CurvedPanel(gauge.solid(), top, bottom, gauge.thickness());
    }
}
