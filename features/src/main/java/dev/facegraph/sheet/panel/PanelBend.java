package dev.facegraph.sheet.panel;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The panels that one stroke of the press folds.
 *
 * @param pieces in line with each other, or the two corners of a squared hem
 * @param web the flat across the end of a squared hem, else null
 * @param angle bent through
 * @param radius of the inside
 * @param lines the stretches of the bend's middle that lie in material
 */
public record PanelBend(
        List<CurvedPanel> pieces, @Nullable FlatPanel web, double angle, double radius, List<CurveSpan> lines) {
    private static final double ANGLE_SLACK = Math.toRadians(1);

    /** In thicknesses of inside radius. */
    private static final double WIDEST_PRESSED = 10;

    /** The flat between the bends of a jog is at most this many thicknesses wide. */
    private static final double JOG_WEB = 4;

    /** Finds the bends, from the root outward. */
    public static List<PanelBend> in(PanelGraph graph) {
        List<Set<SheetPanel>> blocks = graph.blocks();
        List<CurvedPanel> left = new ArrayList<>(graph.curved());
        List<PanelBend> bends = new ArrayList<>();
        while (!left.isEmpty()) {
            CurvedPanel first = left.get(0);
            // Separate tabs on one axis are joined through their common flange alone, so they share no block.
            List<CurvedPanel> pieces = left.stream()
                    .filter(other -> other.equals(first)
                            || (first.isInLineWith(other)
                                    && blocks.stream().anyMatch(block -> block.containsAll(List.of(first, other)))))
                    .toList();
            PanelBend bend = squaredHem(graph, first)
                    .filter(hem -> left.containsAll(hem.pieces))
                    .orElseGet(() -> of(pieces));
            left.removeAll(bend.pieces);
            bends.add(bend);
        }
        return bends;
    }

    private static PanelBend of(List<CurvedPanel> pieces) {
        List<CurveSpan> lines =
                pieces.stream().flatMap(piece -> piece.centerLines().stream()).toList();
        CurvedPanel widest = Collections.max(pieces, Comparator.comparingDouble(CurvedPanel::angle));
        Vec3 middle = lines.isEmpty() ? widest.axis().origin() : lines.get(0).point(0.5);
        return new PanelBend(pieces, null, widest.angle(), widest.insideRadius(middle), lines);
    }

    /** A hem drawn as two sharp corners with a flat between them that is no wider than the sheet is thick. */
    private static Optional<PanelBend> squaredHem(PanelGraph graph, CurvedPanel first) {
        if (!first.isSharp()) return Optional.empty();
        for (SheetPanel beside : graph.neighbors(first)) {
            if (!(beside instanceof FlatPanel web) || graph.neighbors(web).size() != 2) continue;
            for (SheetPanel beyond : graph.neighbors(web)) {
                if (!(beyond instanceof CurvedPanel second) || second.equals(first) || !second.isSharp()) continue;
                double gap = first.axis().distance(second.axis().origin());
                double angle = first.angle() + second.angle();
                if (second.isUp() == first.isUp()
                        && gap <= graph.thickness() * 1.01
                        && Math.abs(angle - Math.PI) < ANGLE_SLACK) {
                    return Optional.of(
                            new PanelBend(List.of(first, second), web, angle, gap / 2, across(first, second)));
                }
            }
        }
        return Optional.empty();
    }

    /** The first corner's center lines, moved to the middle of the web. */
    private static List<CurveSpan> across(CurvedPanel first, CurvedPanel second) {
        Line axis = first.axis();
        Vec3 half = second.axis()
                .origin()
                .minus(axis.origin())
                .across(axis.direction())
                .times(0.5);
        return first.centerLines().stream()
                .map(line -> CurveSpan.segment(
                        axis.point(axis.project(line.point(0))).plus(half),
                        axis.point(axis.project(line.point(1))).plus(half)))
                .toList();
    }

    public CurvedPanel first() {
        return pieces.get(0);
    }

    /** Whether the radius is so wide that the bend is rolled, or bumped in many strokes. */
    public boolean isRolled() {
        return radius > WIDEST_PRESSED * first().thickness() * 1.001;
    }

    /** The direction from the inside of the bend through its middle. */
    public Vec3 outward() {
        return web == null
                ? first().outward()
                : first().outward().plus(pieces.get(1).outward()).unit();
    }

    /** A point in the middle of the inside. */
    public Vec3 inside() {
        Line axis = first().axis();
        Vec3 middle = lines.isEmpty() ? axis.origin() : lines.get(0).point(0.5);
        return web == null ? axis.point(axis.project(middle)).plus(radius, outward()) : middle;
    }

    /** The pieces and the web. */
    public List<SheetPanel> panels() {
        return Stream.<SheetPanel>concat(pieces.stream(), Stream.ofNullable(web))
                .toList();
    }

    /** The panels that run into the bend. */
    public List<SheetPanel> neighbors(PanelGraph graph) {
        return graph.panels().stream()
                .filter(panel -> !panels().contains(panel) && !Collections.disjoint(graph.neighbors(panel), pieces))
                .toList();
    }

    /** The panel on which one of {@link #lines} lies. */
    public SheetPanel panelOf(CurveSpan line) {
        return web != null
                ? web
                : pieces.stream()
                        .filter(piece -> piece.centerLines().contains(line))
                        .findFirst()
                        .orElseThrow();
    }

    /** The length of material that is folded. */
    public double length() {
        return lines.stream()
                .mapToDouble(line -> line.point(0).distance(line.point(1)))
                .sum();
    }

    /** Whether the two bends step the sheet aside by a little, and leave it running on as before. */
    public boolean formsJogWith(PanelBend other, PanelGraph graph) {
        Line axis = first().axis();
        Line otherAxis = other.first().axis();
        if (first().isUp() == other.first().isUp()
                || Math.abs(angle - other.angle) > ANGLE_SLACK
                || angle > Math.PI / 2 + ANGLE_SLACK
                || axis.direction().cross(otherAxis.direction()).length() > ANGLE_SLACK
                || first().outward().dot(other.first().outward()) > Math.cos(Math.PI - ANGLE_SLACK)) {
            return false;
        }
        List<SheetPanel> beside = neighbors(graph);
        if (!Collections.disjoint(beside, other.pieces)) return true;
        double apart = axis.distance(otherAxis.origin());
        double radii = radius + other.radius + graph.thickness();
        return !Collections.disjoint(beside, other.neighbors(graph))
                && apart * apart - radii * radii <= Math.pow(JOG_WEB * graph.thickness(), 2);
    }
}
