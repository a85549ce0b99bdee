package dev.facegraph.sheet.panel;

import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jspecify.annotations.Nullable;

/**
 * The flanges and bend pieces of a sheet, joined by their hinges. Stretches that only look like bends, such as the
 * sides of a louver or a bridge, are left out.
 */
public final class PanelGraph {
    private final Graph<SheetPanel, Hinge> graph;
    private final SheetPanel root;
    private final double thickness;
    private final Map<Face, SheetPanel> owners = new HashMap<>();
    private final List<Hinge> opened = new ArrayList<>();

    private PanelGraph(Gauge gauge, Face seed) throws NotSheetException {
        thickness = gauge.thickness();
        graph = SkinGrowth.from(gauge, seed);
        root = graph.vertexSet().iterator().next();
        if (root instanceof CurvedPanel roll && roll.isClosed()) throw new NotSheetException("it is a closed tube");
        dropTiedBends(gauge);
        dropClosedLoops();
        for (SheetPanel panel : graph.vertexSet()) panel.faces().forEach(face -> owners.put(face, panel));
    }

    /** Grows the graph from a face of either skin. The top is the skin toward which most of the bending goes. */
    public static PanelGraph grow(Gauge gauge, Face seed) throws NotSheetException {
        PanelGraph panels = new PanelGraph(gauge, seed);
        List<Face> back = panels.root.faces(Facing.BOTTOM);
        if (back.isEmpty()) throw new NotSheetException("its largest face has no second skin behind it");
        return panels.isUpsideDown(gauge.solid()) ? new PanelGraph(gauge, back.get(0)) : panels;
    }

    /** Where the bends balance, the top is the skin that countersinks and lettering have made smaller. */
    private boolean isUpsideDown(Solid solid) {
        int up = curved().stream().mapToInt(piece -> piece.isUp() ? 1 : -1).sum();
        if (up != 0) return up < 0;
        return area(solid, Facing.TOP) > (1 + 1e-9) * area(solid, Facing.BOTTOM);
    }

    /** The area of one skin. */
    public double area(Solid solid, Facing facing) {
        return graph.vertexSet().stream()
                .flatMap(panel -> panel.faces(facing).stream())
                .mapToDouble(face -> FaceRegion.of(solid, face).area())
                .sum();
    }

    /** A press brake can only fold what ends in a cut. A piece between two gussets is in line with one that does. */
    private void dropTiedBends(Gauge gauge) {
        List<CurvedPanel> free =
                curved().stream().filter(piece -> hasFreeEnd(gauge, piece)).toList();
        for (CurvedPanel piece : curved()) {
            if (piece.equals(root) || (free.contains(piece) && !piece.isClosed())) continue;
            boolean continues = free.stream()
                    .anyMatch(other -> !other.equals(piece)
                            && other.isInLineWith(piece)
                            && neighbors(other).containsAll(neighbors(piece)));
            if (!continues) graph.removeVertex(piece);
        }
        dropLoose();
    }

    private static boolean hasFreeEnd(Gauge gauge, CurvedPanel piece) {
        List<Face> far = piece.faces(piece.reference().opposite());
        for (Face face : piece.faces(piece.reference())) {
            for (HalfEdge side : face.outerLoop().halfEdges()) {
                Face beyond = side.twin().face();
                if (Creases.isSmooth(side.edge()) && gauge.formedMate(beyond).isPresent()) continue;
                boolean alongAxis = Creases.isStraight(side.edge());
                boolean cut = !Collections.disjoint(beyond.faces(), far)
                        || gauge.formedMate(beyond).isEmpty();
                if (!alongAxis && cut && !Creases.isConcave(side.edge())) return true;
            }
        }
        return false;
    }

    /** A loop of panels that tears when flat was stamped, not folded. Only its panel nearest to the root stays. */
    private void dropClosedLoops() {
        for (Optional<Hinge> torn = middleLayout().torn();
                torn.isPresent();
                torn = middleLayout().torn()) {
            Hinge hinge = torn.get();
            opened.add(hinge);
            Set<SheetPanel> block = blocks().stream()
                    .filter(panels -> panels.contains(hinge.first()) && panels.contains(hinge.second()))
                    .findFirst()
                    .orElseThrow();
            SheetPanel kept =
                    panels().stream().filter(block::contains).findFirst().orElseThrow();
            block.stream().filter(panel -> !panel.equals(kept)).forEach(graph::removeVertex);
            dropLoose();
        }
    }

    private void dropLoose() {
        graph.removeAllVertices(graph.vertexSet().stream()
                .filter(Predicate.not(new HashSet<>(panels())::contains))
                .toList());
    }

    /** The sets of panels that are joined in more than one way, and the pairs that are joined in one. */
    public List<Set<SheetPanel>> blocks() {
        return new BiconnectivityInspector<>(graph)
                .getBlocks().stream()
                        .map(block -> Set.copyOf(block.vertexSet()))
                        .toList();
    }

    /** The panels, from the root outward. */
    public List<SheetPanel> panels() {
        List<SheetPanel> panels = new ArrayList<>();
        new BreadthFirstIterator<>(graph, root).forEachRemaining(panels::add);
        return panels;
    }

    public List<CurvedPanel> curved() {
        return panels().stream()
                .filter(CurvedPanel.class::isInstance)
                .map(CurvedPanel.class::cast)
                .toList();
    }

    public List<SheetPanel> neighbors(SheetPanel panel) {
        return Graphs.neighborListOf(graph, panel);
    }

    public Set<Hinge> hinges(SheetPanel panel) {
        return graph.edgesOf(panel);
    }

    /** The panels that stay joined to one of them when others are taken away. */
    public Set<SheetPanel> reachedFrom(SheetPanel start, Collection<? extends SheetPanel> removed) {
        Set<SheetPanel> left = new LinkedHashSet<>(graph.vertexSet());
        left.removeAll(removed);
        return new ConnectivityInspector<>(new AsSubgraph<>(graph, left)).connectedSetOf(start);
    }

    /** The panel whose skin a face is, else null. */
    public @Nullable SheetPanel owner(Face face) {
        return owners.get(face);
    }

    /** A hinge in a loop of bends that could not lie flat, if any was left out. */
    public Optional<Hinge> closedLoop() {
        return opened.stream().findFirst();
    }

    public double thickness() {
        return thickness;
    }

    public PanelLayout layout(ToDoubleFunction<SheetPanel> kFactors) {
        return new PanelLayout(graph, root, kFactors);
    }

    /** The layout in which every bend keeps the length of its middle layer. */
    public PanelLayout middleLayout() {
        return layout(panel -> PanelLayout.MIDDLE);
    }
}
