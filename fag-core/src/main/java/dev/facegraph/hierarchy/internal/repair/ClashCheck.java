package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.hierarchy.internal.skin.HealingRefusal;
import dev.facegraph.hierarchy.internal.skin.HealingSkin;
import dev.facegraph.hierarchy.internal.skin.OrientedSurface;
import dev.facegraph.hierarchy.internal.skin.SampledPath;
import dev.facegraph.hierarchy.internal.skin.SkinEdge;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
import dev.facegraph.hierarchy.internal.skin.SurfaceContacts;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.measure.internal.Spans;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;

/** Checks that a repair, once applied, has not run into the rest of the solid or into itself. */
final class ClashCheck {
    /** Curved faces are also crossed along this many lines each way, as they can meet away from all their edges. */
    private static final int RIBS = 3;

    /** Edges that run within this many slacks of one another are one edge to other programs. */
    private static final double SLIVER = 5;

    private static final int RIB_PIECES = 8;
    private static final double[] ALONG = {0.13, 0.52, 0.89};

    private final HealingSkin skin;
    private final Repair repair;
    private final double slack;
    private final List<SkinFace> changed;

    private ClashCheck(HealingSkin skin, Repair repair) {
        this.skin = skin;
        this.repair = repair;
        this.slack = skin.slack;
        this.changed = repair.change().faces().stream().filter(skin::has).toList();
    }

    /** Throws a {@link HealingRefusal} at the first clash. */
    static void requireNone(HealingSkin skin, Repair repair) {
        ClashCheck clashes = new ClashCheck(skin, repair);
        Set<SkinFace> near = new LinkedHashSet<>(clashes.changed);
        near.addAll(skin.facesNear(repair.zone));
        for (NewEdge newEdge : repair.newEdges) clashes.checkNewEdge(newEdge, near);
        clashes.checkOldEdges();
        for (SkinFace face : near) {
            if (!(face.surface.geometry instanceof Plane)) clashes.checkRibs(face);
        }
    }

    private void checkNewEdge(NewEdge newEdge, Set<SkinFace> near) {
        for (CurveSpan span : newEdge.fresh()) {
            Cancellation.check();
            Box box = Spans.bounds(span).grown(slack);
            checkSliver(newEdge, span, box.grown(SLIVER * slack));
            Set<SkinFace> others = new LinkedHashSet<>(skin.facesNear(box));
            repair.grown.forEach((face, bounds) -> {
                if (near.contains(face) && bounds.overlaps(box)) others.add(face);
            });
            for (SkinFace face : others) {
                if (borders(newEdge.edge(), face)) continue;
                for (Vec3 point : meetings(newEdge, span, box, face.surface)) {
                    FaceRegion region = skin.region(face);
                    if (region.contains(point) || region.nearBoundary(point, slack)) {
                        throw new HealingRefusal(
                                "the edge between " + newEdge.left().label() + " and "
                                        + newEdge.right().label() + " would run into face " + face.name.id());
                    }
                }
            }
        }
    }

    private void checkSliver(NewEdge newEdge, CurveSpan span, Box box) {
        Vec3 middle = span.point(0.5);
        if (middle.distance(span.point(0)) <= 2 * SLIVER * slack) return;
        for (SkinLoop loop : skin.loopsNear(box)) {
            for (SkinHalfEdge side : loop.sides) {
                SkinEdge edge = side.edge();
                if (edge != newEdge.edge()
                        && side.forward()
                        && edge.box.grown(SLIVER * slack).contains(middle)
                        && Spans.distance(edge.span, middle) <= SLIVER * slack) {
                    throw new HealingRefusal("face " + loop.face.name.id() + " would be left as a sliver");
                }
            }
        }
    }

    private void checkOldEdges() {
        for (SkinLoop loop : skin.loopsNear(repair.zone)) {
            Cancellation.check();
            for (SkinHalfEdge side : loop.sides) {
                SkinEdge edge = side.edge();
                if (!side.forward() || !edge.box.overlaps(repair.zone)) continue;
                for (SkinFace face : changed) {
                    if (borders(edge, face) || !mayReach(face, edge.box)) continue;
                    for (Vec3 point : meetings(edge.span, face.surface)) {
                        if (repair.zone.contains(point) && isWellInside(face, point)) throw clash(face, loop.face);
                    }
                }
            }
        }
    }

    private void checkRibs(SkinFace curved) {
        FaceRegion region = curved.surface.original;
        if (region == null || !changed.contains(curved) || repair.grown.containsKey(curved)) {
            region = skin.region(curved);
        }
        Box box = region.bounds();
        List<SkinFace> others = changed.stream()
                .filter(face -> face != curved && mayReach(face, box))
                .toList();
        Surface surface = curved.surface.geometry;
        Interval us = region.uRange();
        Interval vs = region.vRange();
        for (int i = 0; i < RIBS && !others.isEmpty(); i++) {
            double place = (i + 0.43) / RIBS;
            checkRib(share -> surface.point(us.at(place), vs.at(share)), curved, others);
            checkRib(share -> surface.point(us.at(share), vs.at(place)), curved, others);
        }
    }

    private void checkRib(DoubleFunction<Vec3> rib, SkinFace curved, List<SkinFace> others) {
        SampledPath path = SampledPath.of(rib, RIB_PIECES);
        for (SkinFace face : others) {
            for (double share : SurfaceContacts.of(path, face.surface, slack).shares()) {
                Vec3 point = rib.apply(share);
                if (repair.zone.contains(point)
                        && !leavesSlowly(rib, share, face.surface)
                        && isWellInside(curved, point)
                        && isWellInside(face, point)) {
                    throw clash(face, curved);
                }
            }
        }
    }

    private boolean mayReach(SkinFace face, Box box) {
        Box bounds = repair.grown.get(face);
        return bounds == null || bounds.grown(slack).overlaps(box);
    }

    private boolean borders(SkinEdge edge, SkinFace face) {
        return skin.loopOf(new SkinHalfEdge(edge, true)).face == face
                || skin.loopOf(new SkinHalfEdge(edge, false)).face == face;
    }

    /** The ends of a fresh stretch may lie within its edge, where they must be as clear as the rest. */
    private List<Vec3> meetings(NewEdge newEdge, CurveSpan fresh, Box box, OrientedSurface surface) {
        List<Vec3> points = meetings(fresh, surface);
        if (!newEdge.parts().isEmpty()) {
            meetings(newEdge.edge().span, surface).stream()
                    .filter(box.grown(SLIVER * slack)::contains)
                    .forEach(points::add);
        }
        return points;
    }

    /** Where a span is on a surface, but for its ends. */
    private List<Vec3> meetings(CurveSpan span, OrientedSurface surface) {
        SurfaceContacts contacts = SurfaceContacts.of(span, surface, slack);
        List<Vec3> points = new ArrayList<>();
        if (contacts.along()) {
            for (double share : ALONG) {
                Vec3 point = span.point(share);
                if (surface.holds(point, slack) && point.distance(span.point(Math.rint(share))) > 2 * slack) {
                    points.add(point);
                }
            }
        }
        for (double share : contacts.shares()) {
            if (!leavesSlowly(span::point, share, surface)) points.add(span.point(share));
        }
        return points;
    }

    /** Whether a contact is only the path's nearer end, which stays on the surface for a while if it is tangent. */
    private boolean leavesSlowly(DoubleFunction<Vec3> path, double share, OrientedSurface surface) {
        double end = Math.rint(share);
        return surface.holds(path.apply(end), 2 * slack) && surface.holds(path.apply((share + end) / 2), 2 * slack);
    }

    private boolean isWellInside(SkinFace face, Vec3 point) {
        FaceRegion region = skin.region(face);
        return region.contains(point) && !region.nearBoundary(point, 2 * slack);
    }

    private static HealingRefusal clash(SkinFace healed, SkinFace other) {
        return new HealingRefusal("face " + healed.name.id() + " would run into face " + other.name.id());
    }
}
