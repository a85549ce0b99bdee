package dev.facegraph.sheet.route;

import dev.facegraph.geometry.Uv;
import dev.facegraph.sheet.flat.FlatLines;
import dev.facegraph.sheet.flat.Stroke;
import dev.facegraph.sheet.panel.FlatPanel;
import dev.facegraph.sheet.panel.Hinge;
import dev.facegraph.sheet.panel.PanelBend;
import dev.facegraph.sheet.panel.PanelGraph;
import dev.facegraph.sheet.panel.SheetPanel;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Measures the distances in a flat pattern that decide whether it can be cut and bent cleanly. */
public final class Clearances {
    /** Ends of lines that are this near, in millimeters, touch. */
    private static final double TOUCH = 0.02;

    private final FlatLines flat;
    private final PanelGraph graph;
    private final Map<SheetPanel, Geometry> regions = new LinkedHashMap<>();
    private final IndexedFacetDistance outline;

    public Clearances(FlatLines flat) {
        this.flat = flat;
        graph = flat.sheet().graph();
        graph.panels().forEach(panel -> regions.put(panel, flat.region(panel)));
        outline = new IndexedFacetDistance(flat.outer().line());
    }

    /** The least reach from a bend's middle that still rests on the shoulder of a die. */
    public double leastReach() {
        return Tooling.NARROWEST_DIE * graph.thickness() / 2;
    }

    /** The width of the web between a cut-out and the outline. */
    public double toOutline(FlatLines.InnerContour cutout) {
        return outline.distance(cutout.path().line());
    }

    /**
     * The distance from a cut-out to where a bend begins, or the limit if that is less. A window through the middle of
     * the bend is meant to be there, and a cut-out beyond the bend's ends is not pulled; they get the limit too.
     */
    public double toBend(FlatLines.InnerContour cutout, double limit) {
        LineString edge = cutout.path().line();
        return flat.sheet().bends().stream()
                .mapToDouble(bend -> toBend(edge, bend, limit))
                .min()
                .orElse(limit);
    }

    private double toBend(LineString cutout, PanelBend bend, double limit) {
        double nearest = limit;
        for (SheetPanel panel : bend.panels()) {
            Geometry zone = region(panel);
            if (!zone.isEmpty() && zone.isWithinDistance(cutout, limit)) {
                nearest = Math.min(nearest, zone.distance(cutout));
            }
        }
        if (nearest == limit) return limit;
        boolean abreast = false;
        for (Stroke middle : flat.bendLines(bend)) {
            LineSegment line = segment(middle);
            if (cutout.isWithinDistance(line.toGeometry(cutout.getFactory()), TOUCH)) return limit;
            DoubleSummaryStatistics along = Arrays.stream(cutout.getCoordinates())
                    .mapToDouble(line::projectionFactor)
                    .summaryStatistics();
            abreast |= along.getMax() > 0 && along.getMin() < 1;
        }
        return abreast ? nearest : limit;
    }

    /** How far the shorter of a bend's two sides reaches from its middle, with the later bends still flat. */
    public double reach(PanelBend bend) {
        List<Stroke> lines = flat.bendLines(bend);
        if (lines.isEmpty()) return Double.POSITIVE_INFINITY;
        LineSegment middle = segment(lines.get(0));
        double[] sides = new double[2];
        for (SheetPanel start : bend.neighbors(graph)) {
            if (region(start).isEmpty()) continue;
            int side = sideOf(start, bend, middle);
            for (SheetPanel panel : graph.reachedFrom(start, bend.panels())) extend(sides, side, middle, region(panel));
        }
        for (SheetPanel panel : bend.panels()) {
            extend(sides, 0, middle, region(panel));
            extend(sides, 1, middle, region(panel));
        }
        return Math.min(sides[0], sides[1]);
    }

    private int sideOf(SheetPanel neighbor, PanelBend bend, LineSegment middle) {
        Hinge hinge = graph.hinges(neighbor).stream()
                .filter(each ->
                        bend.panels().contains(each.first()) || bend.panels().contains(each.second()))
                .findFirst()
                .orElseThrow();
        Uv at = flat.place(neighbor, hinge.edge().start().point());
        return middle.orientationIndex(new Coordinate(at.u(), at.v())) > 0 ? 1 : 0;
    }

    private static void extend(double[] sides, int side, LineSegment middle, Geometry region) {
        for (Coordinate point : region.getCoordinates()) {
            if ((middle.orientationIndex(point) > 0) == (side == 1)) {
                sides[side] = Math.max(sides[side], middle.distancePerpendicular(point));
            }
        }
    }

    /** Whether sheet that stays flat lies within a gap of either end of a bend. */
    public boolean lacksRelief(PanelBend bend, double gap) {
        GeometryFactory factory = new GeometryFactory();
        for (Stroke middle : flat.bendLines(bend)) {
            LineSegment line = segment(middle);
            if (line.getLength() < TOUCH) continue;
            double beyond = gap / line.getLength();
            for (double share : new double[] {-beyond, 1 + beyond}) {
                Geometry probe = factory.createPoint(line.pointAlong(share));
                if (bend.neighbors(graph).stream()
                        .anyMatch(panel ->
                                panel instanceof FlatPanel && region(panel).contains(probe))) {
                    return true;
                }
            }
        }
        return false;
    }

    private Geometry region(SheetPanel panel) {
        return Objects.requireNonNull(regions.get(panel));
    }

    private static LineSegment segment(Stroke line) {
        return new LineSegment(
                line.start().u(), line.start().v(), line.end().u(), line.end().v());
    }
}
