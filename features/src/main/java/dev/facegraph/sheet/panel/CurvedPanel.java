package dev.facegraph.sheet.panel;

import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One piece of a bend, on a cylinder or a cone. */
public final class CurvedPanel extends SheetPanel {
    private static final double TURN = 2 * Math.PI;
    private static final double ANGLE_SLACK = 1e-3;
    private static final int EDGE_STEPS = 48;

    /** About the axis, with x through the middle of the bend. */
    private final Frame frame;

    private final double sweep;
    private final double halfAngle;

    /** The radius of the reference skin at the frame's origin. */
    private final double radius;

    private final boolean referenceInside;

    CurvedPanel(Solid solid, List<Face> top, List<Face> bottom, double thickness) {
        super(top, bottom, thickness);
        List<Face> faces = top.isEmpty() ? bottom : top;
        Surface surface = faces.get(0).surface();
        Frame own = surface instanceof Cone cone ? cone.frame() : ((Cylinder) surface).frame();
        radius = surface instanceof Cone cone ? cone.radius() : ((Cylinder) surface).radius();
        halfAngle = surface instanceof Cone cone ? cone.halfAngle() : 0;
        referenceInside = !faces.get(0).sameSense();
        Interval covered = covered(solid, faces, own);
        sweep = covered.length();
        frame = Frame.of(own.origin(), own.z(), own.vector(Math.cos(covered.at(0.5)), Math.sin(covered.at(0.5)), 0));
    }

    /** The axis of a cylinder or cone, else null. */
    static @Nullable Line axisOf(Surface surface) {
        if (surface instanceof Cylinder round) {
            return new Line(round.frame().origin(), round.frame().z());
        }
        return surface instanceof Cone cone
                ? new Line(cone.frame().origin(), cone.frame().z())
                : null;
    }

    /** The shortest range of angles about a frame that holds all the faces. */
    private static Interval covered(Solid solid, List<Face> faces, Frame frame) {
        List<Interval> ranges = new ArrayList<>();
        for (Face face : faces) {
            FaceRegion region = FaceRegion.of(solid, face);
            Interval own = region.uRange();
            Vec3 middle = frame.local(
                    face.surface().point(own.at(0.5), region.vRange().at(0.5)));
            double start = Math.atan2(middle.y(), middle.x()) - own.length() / 2;
            ranges.add(new Interval(start, start + own.length()));
        }
        Interval best = Interval.ALL;
        for (Interval first : ranges) {
            double reach = 0;
            for (Interval range : ranges) {
                double ahead = Interval.TURN.wrap(range.min() - first.min() + ANGLE_SLACK) - ANGLE_SLACK;
                reach = Math.max(reach, ahead + range.length());
            }
            if (reach < best.length()) best = new Interval(first.min(), first.min() + reach);
        }
        return best;
    }

    public Line axis() {
        return new Line(frame.origin(), frame.z());
    }

    /** The direction from the axis to the middle of the bend. */
    public Vec3 outward() {
        return frame.x();
    }

    /** The angle covered about the axis. */
    public double sweep() {
        return sweep;
    }

    /** The angle bent through. On a cone that is less than the sweep. */
    public double angle() {
        return isConical() && sweep < Math.PI ? 2 * Math.asin(Math.cos(halfAngle) * Math.sin(sweep / 2)) : sweep;
    }

    public boolean isConical() {
        return halfAngle > 0;
    }

    /** Whether the panel goes all the way round, as a tube does. */
    boolean isClosed() {
        return sweep > TURN - ANGLE_SLACK;
    }

    /** Whether the top skin is the inside. */
    public boolean isUp() {
        return referenceInside == (reference() == Facing.TOP);
    }

    /** Whether the inside is a sharp corner. */
    public boolean isSharp() {
        return faces(isUp() ? Facing.TOP : Facing.BOTTOM).isEmpty();
    }

    /** The inside radius; on a cone, at the level of the given point. */
    public double insideRadius(Vec3 near) {
        if (isSharp()) return 0;
        Surface inside = faces(isUp() ? Facing.TOP : Facing.BOTTOM).get(0).surface();
        if (inside instanceof Cylinder cylinder) return cylinder.radius();
        Uv at = inside.project(near);
        return axis().distance(inside.point(at.u(), at.v()));
    }

    /** Whether the two could be made in one stroke of one tool. */
    public boolean isInLineWith(CurvedPanel other) {
        Vec3 point = other.faces().get(0).outerLoop().vertices().get(0).point();
        double slack = thickness() / 10;
        return axis().distance(other.axis().point(other.axis().project(point))) < slack
                && frame.z().cross(other.frame.z()).length() < ANGLE_SLACK
                && isUp() == other.isUp()
                && Math.abs(insideRadius(point) - other.insideRadius(point)) < slack
                && frame.x().angle(other.frame.x()) < Math.max(sweep, other.sweep) / 2;
    }

    /** The stretches of the line along the middle of the bend that lie in material, on the reference skin. */
    public List<CurveSpan> centerLines() {
        List<Vec3> crossings = new ArrayList<>();
        Set<Face> own = new HashSet<>(faces(reference()));
        for (Face face : faces(reference())) {
            for (HalfEdge side : face.halfEdges()) {
                if (!own.contains(side.twin().face())) addCrossings(side, crossings);
            }
        }
        crossings.sort(Comparator.comparingDouble(point -> point.dot(frame.z())));
        List<CurveSpan> lines = new ArrayList<>();
        for (int i = 1; i < crossings.size(); i += 2) {
            lines.add(CurveSpan.segment(crossings.get(i - 1), crossings.get(i)));
        }
        return lines;
    }

    /** Takes its ends from the vertices, so that a crossing at a vertex counts for exactly one of its edges. */
    private void addCrossings(HalfEdge side, List<Vec3> crossings) {
        Vec3 from = frame.local(side.start().point());
        for (int i = 1; i <= EDGE_STEPS; i++) {
            Vec3 to = frame.local(
                    i == EDGE_STEPS ? side.end().point() : side.span().point((double) i / EDGE_STEPS));
            if ((from.y() < 0) != (to.y() < 0) && to.x() > 0) {
                double height = from.toward(to, from.y() / (from.y() - to.y())).z();
                crossings.add(frame.point(radius + height * Math.tan(halfAngle), 0, height));
            }
            from = to;
        }
    }

    @Override
    public Vec3 normal(Vec3 point) {
        Vec3 radial = point.minus(frame.origin()).across(frame.z()).unit();
        Vec3 away = radial.times(Math.cos(halfAngle)).plus(-Math.sin(halfAngle), frame.z());
        return isUp() ? away.negate() : away;
    }

    @Override
    public double depth(Vec3 point) {
        Vec3 local = frame.local(point);
        double beyond =
                (Math.hypot(local.x(), local.y()) - radius) * Math.cos(halfAngle) - local.z() * Math.sin(halfAngle);
        double fromInside = referenceInside ? beyond : beyond + thickness();
        return isUp() ? fromInside : thickness() - fromInside;
    }

    @Override
    public Uv develop(Vec3 point, double kFactor) {
        Vec3 local = frame.local(point);
        double turn = Math.atan2(local.y(), local.x()) * (isUp() ? -1 : 1);
        double toNeutral = (referenceInside ? kFactor : kFactor - 1) * thickness();
        if (!isConical()) return new Uv(turn * (radius + toNeutral), local.z());
        double sin = Math.sin(halfAngle);
        double fromApex = Math.hypot(local.x(), local.y()) * sin
                + local.z() * Math.cos(halfAngle)
                + (radius * Math.cos(halfAngle) + toNeutral) / Math.tan(halfAngle);
        return new Uv(fromApex * Math.sin(turn * sin), fromApex * Math.cos(turn * sin));
    }
}
