package dev.facegraph.sheet.route;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.sheet.panel.CurvedPanel;
import dev.facegraph.sheet.panel.Hinge;
import dev.facegraph.sheet.panel.PanelBend;
import dev.facegraph.sheet.panel.PanelGraph;
import dev.facegraph.sheet.panel.SheetPanel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The bends that the press makes at once: tabs of one flange that lie in line and fold alike. */
public final class PressStroke {
    private static final double ANGLE_SLACK = Math.toRadians(0.5);

    /** Beyond this angle no V die closes a bend, and it is flattened in a second stroke. */
    private static final double SHARPEST = Math.toRadians(150);

    private final List<PanelBend> bends = new ArrayList<>();
    private final Set<SheetPanel> moving = new HashSet<>();
    private final Set<SheetPanel> holding;
    private final PanelGraph graph;

    private PressStroke(PanelBend bend, PanelGraph graph) {
        this.graph = graph;
        holding = holding(bend, graph);
        add(bend);
    }

    /** The strokes from the root outward. */
    static List<PressStroke> of(List<PanelBend> bends, PanelGraph graph) {
        List<PressStroke> strokes = new ArrayList<>();
        for (PanelBend bend : bends) {
            strokes.stream()
                    .filter(stroke -> stroke.takes(bend))
                    .findFirst()
                    .ifPresentOrElse(stroke -> stroke.add(bend), () -> strokes.add(new PressStroke(bend, graph)));
        }
        return strokes;
    }

    /** The panels on the root's side of a bend. */
    private static Set<SheetPanel> holding(PanelBend bend, PanelGraph graph) {
        SheetPanel root = graph.panels().get(0);
        return bend.panels().contains(root) ? Set.of() : graph.reachedFrom(root, bend.panels());
    }

    private boolean takes(PanelBend bend) {
        List<SheetPanel> shared = new ArrayList<>(bend.neighbors(graph));
        shared.retainAll(first().neighbors(graph));
        return first().first().isInLineWith(bend.first())
                && Math.abs(first().angle() - bend.angle()) < ANGLE_SLACK
                && !Collections.disjoint(shared, holding);
    }

    private void add(PanelBend bend) {
        bends.add(bend);
        Set<SheetPanel> still = holding(bend, graph);
        graph.panels().stream().filter(panel -> !still.contains(panel)).forEach(moving::add);
    }

    public List<PanelBend> bends() {
        return bends;
    }

    PanelBend first() {
        return bends.get(0);
    }

    double length() {
        return bends.stream().mapToDouble(PanelBend::length).sum();
    }

    /** Whether the stroke swings a panel, when the root is held. */
    boolean moves(SheetPanel panel) {
        return moving.contains(panel);
    }

    /** Hems, jogs and rolls have tools of their own, whose room is not tested. */
    boolean usesVeeDie(List<PanelBend> all) {
        PanelBend bend = first();
        return bend.angle() <= SHARPEST
                && !bend.isRolled()
                && !bend.first().isConical()
                && all.stream().noneMatch(other -> bend.formsJogWith(other, graph));
    }

    /** The section of {@link Tooling}, with x toward the panels that move. */
    Frame section() {
        PanelBend bend = first();
        CurvedPanel piece = bend.first();
        Vec3 out = bend.outward();
        Vec3 origin = bend.inside();
        Vec3 across = out.cross(piece.axis().direction());
        for (Hinge hinge : graph.hinges(piece)) {
            if (!holding.contains(hinge.first()) && !holding.contains(hinge.second())) continue;
            if (hinge.edge().start().point().minus(origin).dot(across) > 0) across = across.negate();
            break;
        }
        return Frame.of(origin, across.cross(out.negate()), across);
    }

    /** The motion of the moving panels when the bend is straightened. */
    Transform straightening() {
        Frame section = section();
        PanelBend bend = first();
        Vec3 center = section.point(0, bend.radius(), 0);
        double half = bend.angle() / 2;
        double allowance = bend.angle() * (bend.radius() + graph.thickness() / 2);
        return Transform.rotating(center, section.z(), -bend.angle())
                .then(Transform.translating(
                        section.vector(Math.cos(half), -Math.sin(half), 0).times(allowance)));
    }
}
