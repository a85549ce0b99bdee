package dev.facegraph.sheet.flat;

import dev.facegraph.sheet.cut.Opening;
import dev.facegraph.sheet.cut.SheetAnalysis;
import dev.facegraph.sheet.cut.SkinBoundary;
import dev.facegraph.sheet.panel.Creases;
import dev.facegraph.sheet.panel.CurvedPanel;
import dev.facegraph.sheet.panel.FlatPanel;
import dev.facegraph.sheet.panel.Hinge;
import dev.facegraph.sheet.panel.PanelGraph;
import dev.facegraph.sheet.panel.PanelLayout;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what keeps a sheet from lying flat. */
public final class Obstacles {
    /** A form that runs out at the outline may add this share to the edge's length, which stamping stretches. */
    private static final double MOST_STRETCH = 0.25;

    private Obstacles() {}

    /** The first obstacle, in words. */
    public static Optional<String> to(SheetAnalysis sheet, PanelLayout layout) {
        return layout.torn()
                .map(hinge -> "with this bend allowance its flanges do not meet at edge "
                        + hinge.edge().id())
                .or(() -> weld(sheet, layout)
                        .map(edge -> "two flanges are joined at edge " + edge.id() + ", which needs a cut"))
                .or(() -> lostLeaf(sheet)
                        .map(face -> "the hem at face " + face.id() + " is one piece with the sheet under it"))
                .or(() -> drawnEdge(sheet, layout)
                        .map(face -> "face " + face.id() + " at its edge is drawn, not folded"));
    }

    /** An edge that two panels share although they lie apart when flat, as at the closed corner of a box. */
    private static Optional<Edge> weld(SheetAnalysis sheet, PanelLayout layout) {
        PanelGraph graph = sheet.graph();
        for (Edge edge : sheet.solid().edges()) {
            SheetPanel left = graph.owner(edge.left());
            SheetPanel right = graph.owner(edge.right());
            if (left == null || right == null || left.equals(right) || Creases.chord(edge) < graph.thickness()) {
                continue;
            }
            boolean sharpBend = graph.neighbors(left).stream()
                    .anyMatch(between -> between instanceof CurvedPanel piece
                            && piece.isSharp()
                            && graph.neighbors(piece).contains(right));
            if (!sharpBend && layout.tears(new Hinge(left, right, edge))) return Optional.of(edge);
        }
        return Optional.empty();
    }

    /** A flange that is missing from the skin along which its edge is traced. */
    private static Optional<Face> lostLeaf(SheetAnalysis sheet) {
        Set<SheetPanel> traced = sheet.cuts()
                .flatMap(Opening::cutEdges)
                .map(SkinBoundary.Stretch::panel)
                .collect(Collectors.toSet());
        return sheet.graph().panels().stream()
                .filter(panel -> panel instanceof FlatPanel
                        && sheet.graph().neighbors(panel).size() == 1)
                .filter(panel -> !traced.contains(panel))
                .map(panel -> panel.faces().get(0))
                .findFirst();
    }

    /** A form at the outline is drawn as it is seen from above, which is far too short for a steep wall. */
    private static Optional<Face> drawnEdge(SheetAnalysis sheet, PanelLayout layout) {
        List<SkinBoundary.Stretch> formed = sheet.formedOutline().toList();
        double real = formed.stream().mapToDouble(SkinBoundary.Stretch::length).sum();
        double seen = formed.stream()
                .mapToDouble(
                        stretch -> Tracer.trace(List.of(stretch), false, layout).length())
                .sum();
        return real > (1 + MOST_STRETCH) * seen + sheet.graph().thickness()
                ? Optional.of(formed.get(0).side().face())
                : Optional.empty();
    }
}
