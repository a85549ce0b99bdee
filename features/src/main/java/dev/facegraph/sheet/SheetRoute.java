package dev.facegraph.sheet;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.sheet.cut.SheetAnalysis;
import dev.facegraph.sheet.flat.Decimals;
import dev.facegraph.sheet.flat.FlatLines;
import dev.facegraph.sheet.route.BendOrder;
import dev.facegraph.sheet.route.Clearances;
import dev.facegraph.sheet.route.PressStroke;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How a flat pattern becomes the part: the order of its bends, and what a shop would query. Immutable. */
public final class SheetRoute {
    /** The least inside radius for mild steel, in thicknesses. */
    private static final double LEAST_RADIUS = 0.5;

    private static final double HOLE_TO_BEND = 2;
    private static final double HOLE_TO_EDGE = 1;

    /** CAD systems cut reliefs half a thickness wide. */
    private static final double LEAST_RELIEF = 0.4;

    /** A size that misses its limit by less than this, in millimeters, was drawn to the limit. */
    private static final double ROUNDING = 0.01;

    private final FlatPattern flat;
    private final double thickness;
    private final List<BendStep> steps = new ArrayList<>();
    private final List<SheetWarning> warnings = new ArrayList<>();

    private SheetRoute(FlatPattern flat, double leastRadius) {
        this.flat = flat;
        thickness = flat.part().thickness();
        Clearances clearances = new Clearances(flat.lines());
        flat.lines().inner().forEach(cutout -> check(cutout, clearances));
        flat.part().bends().forEach(bend -> check(bend, clearances, leastRadius * thickness));
        orderBends();
    }

    /** Returns the route for mild steel, which bends to an inside radius of half its thickness. */
    public static SheetRoute of(FlatPattern flat) {
        return of(flat, LEAST_RADIUS);
    }

    /**
     * Returns the route for another material.
     *
     * @param leastRadius the tightest inside radius that it stands, in thicknesses
     */
    public static SheetRoute of(FlatPattern flat, double leastRadius) {
        if (!(leastRadius >= 0 && Double.isFinite(leastRadius))) {
            throw new IllegalArgumentException("the least radius must be zero or more, not " + leastRadius);
        }
        return new SheetRoute(flat, leastRadius);
    }

    private void check(FlatLines.InnerContour cutout, Clearances clearances) {
        Cancellation.check();
        List<Face> faces = cutout.opening().faces();
        double toBend = clearances.toBend(cutout, HOLE_TO_BEND * thickness);
        require(
                toBend,
                HOLE_TO_BEND * thickness,
                SheetWarning.Kind.HOLE_NEAR_BEND,
                faces,
                "it is %s mm from a bend, which may pull it out of shape; leave %s mm");
        require(
                clearances.toOutline(cutout),
                HOLE_TO_EDGE * thickness,
                SheetWarning.Kind.HOLE_NEAR_EDGE,
                faces,
                "it is %s mm from the edge, which may burn or bulge; leave %s mm");
    }

    private void check(SheetBend bend, Clearances clearances, double leastRadius) {
        if (!bend.panels().isRolled()) {
            require(
                    clearances.reach(bend.panels()),
                    clearances.leastReach(),
                    SheetWarning.Kind.SHORT_FLANGE,
                    bend.faces(),
                    "its flange reaches %s mm from the bend line, too little to rest on a die; it needs %s mm");
        }
        if (bend.kind() != SheetBend.Kind.HEM) {
            require(
                    bend.radius(),
                    leastRadius,
                    SheetWarning.Kind.TIGHT_RADIUS,
                    bend.faces(),
                    "its inside radius is %s mm, at which the sheet may crack; use %s mm");
        }
        if (clearances.lacksRelief(bend.panels(), LEAST_RELIEF * thickness)) {
            warnings.add(new SheetWarning(
                    SheetWarning.Kind.MISSING_RELIEF,
                    "it ends against flat sheet, which may tear; cut a relief " + Decimals.of(thickness, 2)
                            + " mm wide",
                    bend.faces()));
        }
    }

    private void require(double found, double least, SheetWarning.Kind kind, List<Face> faces, String message) {
        if (found < least - ROUNDING) {
            warnings.add(
                    new SheetWarning(kind, message.formatted(Decimals.of(found, 2), Decimals.of(least, 2)), faces));
        }
    }

    private void orderBends() {
        SheetAnalysis sheet = flat.lines().sheet();
        BendOrder order = new BendOrder(sheet.bends(), sheet.graph());
        for (PressStroke stroke : order.strokes()) {
            List<SheetBend> bends = flat.part().bends().stream()
                    .filter(bend -> stroke.bends().contains(bend.panels()))
                    .toList();
            boolean turnsOver = !steps.isEmpty()
                    && steps.get(steps.size() - 1).bends().get(0).isUp()
                            != bends.get(0).isUp();
            steps.add(new BendStep(bends, turnsOver, order.isBlocked(stroke)));
            if (order.isBlocked(stroke)) {
                warnings.add(new SheetWarning(
                        SheetWarning.Kind.NO_TOOL_ROOM,
                        "other flanges are in the way of an ordinary punch and die; it needs a special tool",
                        bends.stream().flatMap(bend -> bend.faces().stream()).toList()));
            }
        }
    }

    /** Returns the blank, with its size, cut length and pierces. */
    public FlatPattern blank() {
        return flat;
    }

    /** Returns the bends in working order. Forms are stamped before them, while the sheet is flat. */
    public List<BendStep> bendSteps() {
        return Collections.unmodifiableList(steps);
    }

    /** Returns what a shop would query: cut-outs first, then bends. */
    public List<SheetWarning> warnings() {
        return Collections.unmodifiableList(warnings);
    }
}
