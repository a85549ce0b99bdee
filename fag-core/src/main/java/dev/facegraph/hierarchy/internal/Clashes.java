package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.measure.internal.Spans;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;

/** Checks that a repair, once applied, has not run into the rest of the solid or into itself. */
final class Clashes {
    /** Curved faces are also crossed along this many lines each way, as they can meet away from all their edges. */
    private static final int RIBS = 3;

    /** Edges that run within this many slacks of one another are one edge to other programs. */
    private static final double SLIVER = 5;

    private static final int RIB_PIECES = 8;
    private static final double[] ALONG = {0.13, 0.52, 0.89};

    private final Skin skin;
    private final Repair repair;
    private final double slack;
    private final List<Node> changed;

    private Clashes(Skin skin, Repair repair) {
        this.skin = skin;
        this.repair = repair;
        this.slack = skin.slack;
        this.changed = repair.change().nodes().stream().filter(skin::has).toList();
    }

    /** Throws a {@link Refusal} at the first clash. */
    static void requireNone(Skin skin, Repair repair) {
        Clashes clashes = new Clashes(skin, repair);
        Set<Node> near = new LinkedHashSet<>(clashes.changed);
        near.addAll(skin.nodesNear(repair.zone));
        for (Wire wire : repair.wires) clashes.checkNewEdge(wire, near);
        clashes.checkOldEdges();
        for (Node node : near) {
            if (!(node.sheet.surface instanceof Plane)) clashes.checkRibs(node);
        }
    }

    private void checkNewEdge(Wire wire, Set<Node> near) {
        for (CurveSpan span : wire.fresh()) {
            Cancellation.check();
            Box box = Spans.bounds(span).grown(slack);
            checkSliver(wire, span, box.grown(SLIVER * slack));
            Set<Node> others = new LinkedHashSet<>(skin.nodesNear(box));
            repair.grown.forEach((node, bounds) -> {
                if (near.contains(node) && bounds.overlaps(box)) others.add(node);
            });
            for (Node node : others) {
                if (borders(wire.arc(), node)) continue;
                for (Vec3 point : meetings(wire, span, box, node.sheet)) {
                    FaceRegion region = skin.region(node);
                    if (region.contains(point) || region.nearBoundary(point, slack)) {
                        throw new Refusal("the edge between " + wire.left().label() + " and "
                                + wire.right().label() + " would run into face " + node.name.id());
                    }
                }
            }
        }
    }

    private void checkSliver(Wire wire, CurveSpan span, Box box) {
        Vec3 middle = span.point(0.5);
        if (middle.distance(span.point(0)) <= 2 * SLIVER * slack) return;
        for (Ring ring : skin.ringsNear(box)) {
            for (Side side : ring.sides) {
                Arc arc = side.arc();
                if (arc != wire.arc()
                        && side.forward()
                        && arc.box.grown(SLIVER * slack).contains(middle)
                        && Spans.distance(arc.span, middle) <= SLIVER * slack) {
                    throw new Refusal("face " + ring.node.name.id() + " would be left as a sliver");
                }
            }
        }
    }

    private void checkOldEdges() {
        for (Ring ring : skin.ringsNear(repair.zone)) {
            Cancellation.check();
            for (Side side : ring.sides) {
                Arc arc = side.arc();
                if (!side.forward() || !arc.box.overlaps(repair.zone)) continue;
                for (Node node : changed) {
                    if (borders(arc, node) || !mayReach(node, arc.box)) continue;
                    for (Vec3 point : meetings(arc.span, node.sheet)) {
                        if (repair.zone.contains(point) && isWellInside(node, point)) throw clash(node, ring.node);
                    }
                }
            }
        }
    }

    private void checkRibs(Node curved) {
        FaceRegion region = curved.sheet.original;
        if (region == null || !changed.contains(curved) || repair.grown.containsKey(curved)) {
            region = skin.region(curved);
        }
        Box box = region.bounds();
        List<Node> others = changed.stream()
                .filter(node -> node != curved && mayReach(node, box))
                .toList();
        Surface surface = curved.sheet.surface;
        Interval us = region.uRange();
        Interval vs = region.vRange();
        for (int i = 0; i < RIBS && !others.isEmpty(); i++) {
            double place = (i + 0.43) / RIBS;
            checkRib(share -> surface.point(us.at(place), vs.at(share)), curved, others);
            checkRib(share -> surface.point(us.at(share), vs.at(place)), curved, others);
        }
    }

    private void checkRib(DoubleFunction<Vec3> rib, Node curved, List<Node> others) {
        for (Node node : others) {
            for (double share : Contacts.of(rib, RIB_PIECES, node.sheet, slack).shares()) {
                Vec3 point = rib.apply(share);
                if (repair.zone.contains(point)
                        && !leavesSlowly(rib, share, node.sheet)
                        && isWellInside(curved, point)
                        && isWellInside(node, point)) {
                    throw clash(node, curved);
                }
            }
        }
    }

    private boolean mayReach(Node node, Box box) {
        Box bounds = repair.grown.get(node);
        return bounds == null || bounds.grown(slack).overlaps(box);
    }

    private boolean borders(Arc arc, Node node) {
        return skin.ringOf(new Side(arc, true)).node == node || skin.ringOf(new Side(arc, false)).node == node;
    }

    /** The ends of a fresh stretch may lie within its edge, where they must be as clear as the rest. */
    private List<Vec3> meetings(Wire wire, CurveSpan fresh, Box box, Sheet sheet) {
        List<Vec3> points = meetings(fresh, sheet);
        if (!wire.parts().isEmpty()) {
            meetings(wire.arc().span, sheet).stream()
                    .filter(box.grown(SLIVER * slack)::contains)
                    .forEach(points::add);
        }
        return points;
    }

    /** Where a span is on a surface, but for its ends. */
    private List<Vec3> meetings(CurveSpan span, Sheet sheet) {
        Contacts contacts = Contacts.of(span, sheet, slack);
        List<Vec3> points = new ArrayList<>();
        if (contacts.along()) {
            for (double share : ALONG) {
                Vec3 point = span.point(share);
                if (sheet.holds(point, slack) && point.distance(span.point(Math.rint(share))) > 2 * slack) {
                    points.add(point);
                }
            }
        }
        for (double share : contacts.shares()) {
            if (!leavesSlowly(span::point, share, sheet)) points.add(span.point(share));
        }
        return points;
    }

    /** Whether a contact is only the path's nearer end, which stays on the surface for a while if it is tangent. */
    private boolean leavesSlowly(DoubleFunction<Vec3> path, double share, Sheet sheet) {
        double end = Math.rint(share);
        return sheet.holds(path.apply(end), 2 * slack) && sheet.holds(path.apply((share + end) / 2), 2 * slack);
    }

    private boolean isWellInside(Node node, Vec3 point) {
        FaceRegion region = skin.region(node);
        return region.contains(point) && !region.nearBoundary(point, 2 * slack);
    }

    private static Refusal clash(Node healed, Node other) {
        return new Refusal("face " + healed.name.id() + " would run into face " + other.name.id());
    }
}
