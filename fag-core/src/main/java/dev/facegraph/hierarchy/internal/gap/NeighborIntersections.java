package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Ellipse;
import dev.facegraph.geometry.ExtrudedSurface;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.internal.skin.OrientedSurface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The curves in which the neighbors of a gap meet: exact where they are lines, circles or ellipses. */
public final class NeighborIntersections {
    private static final int CHECKS = 7;

    /** A line is checked this share of the gap's diagonal either way. */
    private static final double LINE_CHECKED = 0.5;

    /** Below this sine, two directions are parallel. */
    private static final double PARALLEL = 1e-6;

    private final Gap gap;
    private final Map<Set<GapNeighbor>, List<Curve>> known = new HashMap<>();

    public NeighborIntersections(Gap gap) {
        this.gap = gap;
    }

    /** The branch that passes through a point of both neighbors. */
    Optional<Curve> through(GapNeighbor a, GapNeighbor b, Vec3 point) {
        List<Curve> curves = known.computeIfAbsent(Set.of(a, b), pair -> new ArrayList<>());
        for (Curve curve : curves) {
            if (curve.point(curve.project(point)).distance(point) <= gap.slack) return Optional.of(curve);
        }
        Optional<Curve> found = guesses(a.surface, b.surface, point).stream()
                .filter(curve -> liesOnBoth(curve, a.surface, b.surface))
                .findFirst()
                .or(() -> new CurveMarching(a.surface, b.surface, gap).through(point));
        found.ifPresent(curves::add);
        return found;
    }

    /** Every simple curve through the point that the surfaces could share. Trying them is safer than sorting cases. */
    private List<Curve> guesses(OrientedSurface a, OrientedSurface b, Vec3 point) {
        List<Curve> guesses = new ArrayList<>();
        addOwnCurves(a.geometry, point, guesses);
        addOwnCurves(b.geometry, point, guesses);
        if (a.geometry instanceof Plane plane) addSection(b.geometry, plane.normal(), point, guesses);
        if (b.geometry instanceof Plane plane) addSection(a.geometry, plane.normal(), point, guesses);
        if (a.geometry instanceof Cylinder one && b.geometry instanceof Cylinder other) {
            // Equal cylinders whose axes cross meet in a miter.
            addSection(one, one.frame().z().plus(other.frame().z()).unit(), point, guesses);
            addSection(one, one.frame().z().minus(other.frame().z()).unit(), point, guesses);
        }
        if (a.geometry instanceof Sphere one && b.geometry instanceof Sphere other) {
            addCircle(
                    one.frame().origin(),
                    other.frame().origin().minus(one.frame().origin()).unit(),
                    point,
                    guesses);
        }
        return guesses;
    }

    /** The rulings and circles of a surface. */
    private void addOwnCurves(Surface surface, Vec3 point, List<Curve> guesses) {
        if (surface instanceof Cylinder cylinder) {
            guesses.add(new Line(point, cylinder.frame().z()));
            addCircle(cylinder.frame().origin(), cylinder.frame().z(), point, guesses);
        } else if (surface instanceof Cone cone) {
            if (point.distance(cone.apex()) > gap.slack) guesses.add(new Line(point, point.minus(cone.apex())));
            addCircle(cone.frame().origin(), cone.frame().z(), point, guesses);
        } else if (surface instanceof Torus torus) {
            Frame frame = torus.frame();
            Vec3 out = point.minus(frame.origin()).across(frame.z()).unit();
            addCircle(frame.origin(), frame.z(), point, guesses);
            addCircle(frame.origin().plus(torus.majorRadius(), out), frame.z().cross(out), point, guesses);
        } else if (surface instanceof ExtrudedSurface extruded) {
            guesses.add(new Line(point, extruded.direction()));
        } else if (surface instanceof RevolvedSurface revolved) {
            addCircle(revolved.axis().origin(), revolved.axis().direction(), point, guesses);
        }
    }

    private void addSection(Surface surface, Vec3 normal, Vec3 point, List<Curve> guesses) {
        if (surface instanceof Plane plane) {
            Vec3 along = normal.cross(plane.normal());
            if (along.length() > PARALLEL) guesses.add(new Line(point, along));
        } else if (surface instanceof Sphere sphere) {
            addCircle(sphere.frame().origin(), normal, point, guesses);
        } else if (surface instanceof Cylinder cylinder) {
            addEllipse(cylinder.frame(), cylinder.radius(), 0, normal, point, guesses);
        } else if (surface instanceof Cone cone) {
            addEllipse(cone.frame(), cone.radius(), Math.tan(cone.halfAngle()), normal, point, guesses);
        }
    }

    private void addCircle(Vec3 onAxis, Vec3 axis, Vec3 point, List<Curve> guesses) {
        Vec3 out = point.minus(onAxis).across(axis);
        if (axis.length() > PARALLEL && out.length() > gap.slack) {
            guesses.add(new Circle(Frame.of(point.minus(out), axis, out), out.length()));
        }
    }

    /** The long axis of the section runs between the two rulings in the plane of the axis and the normal. */
    private static void addEllipse(
            Frame frame, double radius, double slope, Vec3 normal, Vec3 point, List<Curve> guesses) {
        Vec3 out = normal.across(frame.z());
        if (out.length() < PARALLEL || Math.abs(normal.dot(frame.z())) < slope * out.length() + PARALLEL) return;
        Vec3[] tips = new Vec3[2];
        for (int i = 0; i < 2; i++) {
            Vec3 side = out.unit().times(1 - 2 * i);
            Vec3 foot = frame.origin().plus(radius, side);
            Vec3 ruling = frame.z().plus(slope, side);
            tips[i] = foot.plus(point.minus(foot).dot(normal) / ruling.dot(normal), ruling);
        }
        Vec3 center = tips[0].toward(tips[1], 0.5);
        Vec3 local = frame.local(center);
        double there = radius + slope * local.z();
        double across = there * there - local.x() * local.x() - local.y() * local.y();
        if (across > 0) {
            guesses.add(new Ellipse(
                    Frame.of(center, normal, tips[0].minus(center)), tips[0].distance(center), Math.sqrt(across)));
        }
    }

    private boolean liesOnBoth(Curve curve, OrientedSurface a, OrientedSurface b) {
        double half = curve instanceof Line ? LINE_CHECKED * gap.box.diagonal() : Math.PI;
        for (int i = 0; i < CHECKS; i++) {
            Vec3 point = curve.point(half * ((2 * i + 1.0) / CHECKS - 1));
            if (!a.holds(point, gap.slack) || !b.holds(point, gap.slack)) return false;
        }
        return true;
    }
}
