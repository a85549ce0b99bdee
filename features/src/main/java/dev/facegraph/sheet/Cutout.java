package dev.facegraph.sheet;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.sheet.cut.Opening;
import dev.facegraph.sheet.cut.SkinBoundary;
import dev.facegraph.sheet.panel.CurvedPanel;
import dev.facegraph.sheet.panel.FlatPanel;
import dev.facegraph.topology.Face;
import java.util.List;

/** An inner contour of a sheet part: a hole or a window, which may run through bends. */
public final class Cutout {
    private final Opening opening;

    Cutout(Opening opening) {
        this.opening = opening;
    }

    /** Returns the walls that are cut through the sheet. A countersink is not among them. */
    public List<Face> faces() {
        return opening.rim();
    }

    /** Returns the direction through the sheet from its top; on a flange, if the cut-out touches one. */
    public Vec3 direction() {
        List<SkinBoundary.Stretch> edges = opening.edges().toList();
        SkinBoundary.Stretch edge = edges.stream()
                .filter(stretch -> stretch.panel() instanceof FlatPanel)
                .findFirst()
                .orElse(edges.get(0));
        return edge.panel().normal(edge.side().span().point(0.5)).negate();
    }

    /** Tells whether the cut-out reaches into a bend. */
    public boolean crossesBend() {
        return opening.edges().map(SkinBoundary.Stretch::panel).anyMatch(CurvedPanel.class::isInstance);
    }
}
