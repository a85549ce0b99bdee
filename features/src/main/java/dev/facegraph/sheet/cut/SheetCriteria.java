package dev.facegraph.sheet.cut;

import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.sheet.panel.Facing;
import dev.facegraph.sheet.panel.NotSheetException;
import dev.facegraph.sheet.panel.PanelGraph;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.stream.Stream;

/** Tells sheet metal from the moldings, spacers and milled plates that also have two parallel skins. */
final class SheetCriteria {
    /** A part with more of its outline than this on stamped forms is drawn or molded as a whole. */
    private static final double MOST_FORMED_OUTLINE = 0.25;

    /** The greatest area of faces that are neither skin nor rim, as a share of one skin. */
    private static final double MOST_OTHERS = 0.3;

    /** The same for faces that stand out at an edge or across a bend, as ribs do. */
    private static final double MOST_LUGS = 0.01;

    /** An unbent plate is at least this many thicknesses wide. */
    private static final double LEAST_PLATE_WIDTH = 4;

    /** Its webs are on average at least this many thicknesses wide; narrower ones make a slice of tube. */
    private static final double LEAST_PLATE_WEB = 0.8;

    /** Walls that lean by more than this, along most of the outline, were drafted to leave a mold. */
    private static final double DRAFT = Math.toRadians(0.25);

    private static final double PARALLEL = 1e-3;

    private final SheetAnalysis sheet;
    private final PanelGraph graph;

    private SheetCriteria(SheetAnalysis sheet) {
        this.sheet = sheet;
        graph = sheet.graph();
    }

    static void check(SheetAnalysis sheet) throws NotSheetException {
        SheetCriteria checks = new SheetCriteria(sheet);
        checks.requireCutOutline();
        checks.requireOneThickness();
        if (sheet.bends().isEmpty() && sheet.forms().isEmpty()) {
            checks.requireThroughCuts();
            checks.requireWidth();
        }
    }

    /** Where a loop of bends was left out, that is the cause of whatever else is wrong. */
    static NotSheetException refusal(PanelGraph graph, String reason) {
        return new NotSheetException(graph.closedLoop()
                .map(hinge ->
                        "its bends close into a loop at edge " + hinge.edge().id() + ", as in a tube")
                .orElse(reason));
    }

    private void requireCutOutline() throws NotSheetException {
        Opening outline = sheet.outline();
        if (length(sheet.formedOutline()) > MOST_FORMED_OUTLINE * outline.length()) {
            throw refusal(graph, "its walls curve in two directions, so it is drawn or molded");
        }
        if (length(outline.edges().filter(edge -> sheet.leans(edge, DRAFT))) > length(outline.edges()) / 2) {
            throw refusal(graph, "its edges have draft, as a molding's do");
        }
    }

    private void requireOneThickness() throws NotSheetException {
        double skin = graph.area(sheet.solid(), Facing.TOP);
        Stream<Face> others =
                Stream.concat(sheet.cuts(), sheet.oneSided().stream()).flatMap(opening -> opening.others().stream());
        if (area(others) > MOST_OTHERS * skin) throw refusal(graph, "too much of it is not of one thickness");
        for (List<Face> lug : sheet.lugs()) {
            if (sheet.bends().isEmpty() || area(lug.stream()) > MOST_LUGS * skin) {
                throw refusal(graph, "face " + lug.get(0).id() + " stands out of the wall without a round bend");
            }
        }
    }

    private void requireThroughCuts() throws NotSheetException {
        SheetPanel plate = graph.panels().get(0);
        boolean floor = sheet.cuts()
                .flatMap(cut -> cut.others().stream())
                .anyMatch(face -> face.surface() instanceof Plane plane
                        && plane.normal().cross(plate.normal(Vec3.ZERO)).length() < PARALLEL);
        boolean sideHole = sheet.outline().others().stream()
                .anyMatch(face -> !face.sameSense() && face.surface() instanceof Cylinder);
        boolean slanted = sheet.cuts()
                .flatMap(cut -> cut.rim().stream())
                .anyMatch(face -> !(face.surface() instanceof Cone) && !Openings.isSquare(sheet.solid(), face, plate));
        if (floor
                || sideHole
                || slanted
                || !sheet.oneSided().isEmpty()
                || !sheet.fasteners().isEmpty()) {
            throw refusal(graph, "it has no bend, and not all of its cuts go straight through");
        }
    }

    private void requireWidth() throws NotSheetException {
        double width = 4 * sheet.outline().area() / sheet.outline().length();
        double web = 2
                * sheet.cuts().mapToDouble(Opening::area).sum()
                / sheet.cuts().mapToDouble(Opening::length).sum();
        if (width < LEAST_PLATE_WIDTH * graph.thickness() || web < LEAST_PLATE_WEB * graph.thickness()) {
            throw new NotSheetException("it is too thick for its width");
        }
    }

    private static double length(Stream<SkinBoundary.Stretch> edges) {
        return edges.mapToDouble(SkinBoundary.Stretch::length).sum();
    }

    private double area(Stream<Face> faces) {
        return faces.mapToDouble(face -> FaceRegion.of(sheet.solid(), face).area())
                .sum();
    }
}
