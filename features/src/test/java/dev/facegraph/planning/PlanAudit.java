package dev.facegraph.planning;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Checks a plan with none of the planner's own workings: it reads the public API, and shoots rays at the exact
 * surfaces where the planner measures distances to a mesh.
 */
final class PlanAudit {
    private static final Set<Tool.Kind> SPINNING = EnumSet.of(
            Tool.Kind.FACE_MILL,
            Tool.Kind.END_MILL,
            Tool.Kind.BALL_MILL,
            Tool.Kind.CHAMFER_MILL,
            Tool.Kind.SPOT_DRILL,
            Tool.Kind.DRILL,
            Tool.Kind.COUNTERBORE,
            Tool.Kind.COUNTERSINK,
            Tool.Kind.REAMER);

    /** A drill of a near size, or a tap drill, may be this much wider in radius than the model. */
    private static final double DRILL_OVERSIZE = 0.15;

    private static final int SPOKES = 24;
    private static final double HOLDER_MARGIN = 10;

    private final Plan plan;
    private final Solid solid;
    private final double tolerance;
    private final List<String> faults = new ArrayList<>();

    private PlanAudit(Plan plan) {
        this.plan = plan;
        this.solid = plan.recognition().solid();
        this.tolerance = 0.01
                + 2 * solid.tolerance().linear()
                + 2e-4 * Extents.box(solid).diagonal();
    }

    /** What is wrong with a plan whose stock has an allowance, each fault starting with its kind. */
    static List<String> faults(Plan plan) {
        PlanAudit audit = new PlanAudit(plan);
        audit.coverage();
        audit.order();
        for (Setup setup : plan.setups()) {
            for (Operation operation : setup.operations()) {
                audit.entry(operation, operation.direction().negate());
            }
        }
        double removed =
                plan.operations().stream().mapToDouble(Operation::removedVolume).sum();
        if (!(removed <= plan.removedVolume() * 1.0001)) audit.faults.add("volume: the operations remove " + removed);
        if (!(plan.minutes() >= 0 && Double.isFinite(plan.minutes()))) audit.faults.add("time: " + plan.minutes());
        return audit.faults;
    }

    private void coverage() {
        Set<Face> covered = new HashSet<>();
        Set<String> named = new HashSet<>();
        for (Operation operation : plan.operations()) {
            covered.addAll(operation.faces());
            operation.feature().ifPresent(named::add);
        }
        for (Unplanned unplanned : plan.unplanned()) {
            covered.addAll(unplanned.faces());
            unplanned.feature().ifPresent(named::add);
        }
        for (Feature feature : plan.recognition().features()) {
            if (!named.contains(feature.id())) faults.add("forgotten: " + feature.id());
        }
        for (Face face : solid.faces()) {
            // Other stock may supply faces as they are.
            if (!covered.contains(face) && plan.stock().shape() == Stock.Shape.BLOCK) faults.add("uncut: " + face.id());
        }
    }

    private void order() {
        Set<String> done = new HashSet<>();
        boolean milling = false;
        for (Setup setup : plan.setups()) {
            boolean lathe = setup.machine() == Setup.Machine.LATHE || setup.machine() == Setup.Machine.LIVE_LATHE;
            if (milling && lathe) faults.add("order: " + setup.id() + " turns after milling");
            milling = !lathe;
            for (Operation operation : setup.operations()) {
                if (!done.containsAll(operation.after())) {
                    faults.add("order: " + operation + " precedes one of " + operation.after());
                }
                done.add(operation.id());
            }
        }
    }

    /** No ray from inside a spinning tool, or from under its holder, may meet the part on its way out. */
    private void entry(Operation operation, Vec3 up) {
        Tool tool = operation.tool();
        if (!SPINNING.contains(tool.kind()) || plan.stock().shape() == Stock.Shape.SHEET) return;
        Frame frame = Frame.of(operation.tip(), up);
        double outermost =
                Math.max(0, tool.diameter() / 2 - tolerance - (tool.kind() == Tool.Kind.DRILL ? DRILL_OVERSIZE : 0));
        for (double radius : new double[] {0, outermost / 3, 2 * outermost / 3, outermost}) {
            if (isBlocked(frame, radius, height(tool, radius))) {
                faults.add("collision: " + operation + " at radius " + radius);
                return;
            }
        }
        if (isBlocked(frame, outermost + HOLDER_MARGIN, tool.reach())) faults.add("holder: " + operation);
    }

    private static double height(Tool tool, double radius) {
        double full = tool.diameter() / 2;
        if (tool.kind() == Tool.Kind.BALL_MILL) return full - Math.sqrt(full * full - radius * radius);
        return radius / Math.tan(Math.toRadians(tool.angle() / 2));
    }

    private boolean isBlocked(Frame frame, double radius, double height) {
        for (int spoke = 0; spoke < (radius == 0 ? 1 : SPOKES); spoke++) {
            double angle = 0.1 + 2 * Math.PI * spoke / SPOKES;
            Vec3 from = frame.point(radius * Math.cos(angle), radius * Math.sin(angle), height + 2 * tolerance);
            if (Rays.of(solid).first(from, frame.z(), Double.POSITIVE_INFINITY).isPresent()) return true;
        }
        return false;
    }
}
