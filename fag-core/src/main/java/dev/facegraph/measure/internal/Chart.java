package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.ExtrudedSurface;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.NurbsSurface;
import dev.facegraph.geometry.OffsetSurface;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A surface's parameter plane, unrolled: closed parameters run on past their domain. */
final class Chart {
    /** The longest stretch of an angular parameter that counts as one smooth piece. */
    private static final double SMOOTH_ANGLE = Math.PI / 4;

    /** A local projection that misses by this share of the step taken is checked against a global one. */
    private static final double SUSPECT_MISS = 0.01;

    /** A side of a spline shorter than this share of the spline's size is a pole. */
    private static final double PINCHED_SIDE = 1e-6;

    final Surface surface;
    final double tolerance;
    final List<Pole> poles;

    /** Whether projection has a formula, and so needs no starting place. */
    final boolean analytic;

    private final double uPeriod;
    private final double vPeriod;

    /** A side of the domain that is one point in space: {@code fixed} is at {@code value} and the other is free. */
    record Pole(Vec3 point, Axis fixed, double value, boolean atMax) {
        // Written out, since linking a record's own methods would slow a cold start.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pole that && fixed == that.fixed && atMax == that.atMax;
        }

        @Override
        public int hashCode() {
            return Boolean.hashCode(atMax);
        }

        /** The sign of the free parameter's change along this side, going counter-clockwise round the domain. */
        int heading() {
            return (fixed == Axis.V) == atMax ? -1 : 1;
        }
    }

    Chart(Surface exact, double tolerance) {
        this.surface = withoutPinhole(exact, tolerance);
        this.tolerance = tolerance;
        this.uPeriod = surface.uClosed() ? surface.uDomain().length() : 0;
        this.vPeriod = surface.vClosed() ? surface.vDomain().length() : 0;
        boolean regular = surface instanceof Plane || surface instanceof Cylinder;
        this.analytic = regular || surface instanceof Cone || surface instanceof Sphere || surface instanceof Torus;
        this.poles = regular ? List.of() : findPoles();
    }

    /** A torus whose hole is narrower than the tolerance has poles for all purposes. */
    private static Surface withoutPinhole(Surface surface, double tolerance) {
        if (surface instanceof Torus torus
                && torus.vClosed()
                && torus.majorRadius() - torus.minorRadius() < tolerance) {
            return new Torus(torus.frame(), torus.minorRadius(), torus.minorRadius());
        }
        return surface;
    }

    Interval domain(Axis axis) {
        return axis == Axis.U ? surface.uDomain() : surface.vDomain();
    }

    /** Zero if the parameter does not go round. */
    double period(Axis axis) {
        return axis == Axis.U ? uPeriod : vPeriod;
    }

    Vec3 point(Uv at) {
        return surface.point(at.u(), at.v());
    }

    private List<Pole> findPoles() {
        List<Pole> found = new ArrayList<>();
        for (Axis fixed : Axis.BOTH) {
            Interval free = domain(fixed.other());
            if (period(fixed) > 0 || !Double.isFinite(free.length())) continue;
            for (int end = 0; end < 2; end++) {
                double value = end == 0 ? domain(fixed).min() : domain(fixed).max();
                if (!Double.isFinite(value)) continue;
                Vec3 point = point(fixed.at(value, free.min()));
                if (analytic || pinched(fixed, value, point)) found.add(new Pole(point, fixed, value, end == 1));
            }
        }
        return found;
    }

    private boolean pinched(Axis fixed, double value, Vec3 point) {
        Interval free = domain(fixed.other());
        double middle = Double.isFinite(domain(fixed).length()) ? domain(fixed).at(0.5) : value;
        double reach = Math.max(
                tolerance, PINCHED_SIDE * point(fixed.at(middle, free.min())).distance(point));
        for (int i = 1; i <= 3; i++) {
            if (point(fixed.at(value, free.at(i / 3.0))).distance(point) > reach) return false;
        }
        return true;
    }

    @Nullable
    Pole poleAt(Vec3 point) {
        for (Pole pole : poles) {
            if (pole.point.distance(point) <= tolerance) return pole;
        }
        return null;
    }

    /** The place on a pole's line that is reached from a place beside it. */
    Uv onPole(Pole pole, Uv beside) {
        return pole.fixed.at(nearestTwin(pole, beside).value, pole.fixed.other().of(beside));
    }

    /** Both poles of a torus whose tube touches the axis are one point; picks the one nearer to a place. */
    Pole nearestTwin(Pole pole, Uv place) {
        double value = pole.fixed.of(place);
        for (Pole twin : poles) {
            boolean nearer = twin.fixed == pole.fixed && Math.abs(twin.value - value) < Math.abs(pole.value - value);
            if (nearer && twin.point.distance(pole.point) <= tolerance) return twin;
        }
        return pole;
    }

    /** The parameters of a point, in the same turn as a place nearby. */
    Uv locate(Vec3 point, Uv near) {
        Uv found = surface.project(point, near);
        if (!analytic) {
            double miss = point(found).distance(point);
            if (miss > tolerance + SUSPECT_MISS * point(near).distance(point)) {
                Uv global = surface.project(point);
                if (point(global).distance(point) < miss / 4) found = global;
            }
        }
        return unwrap(found, near);
    }

    Uv unwrap(Uv at, Uv near) {
        if (uPeriod == 0 && vPeriod == 0) return at;
        return new Uv(at.u() + turns(near.u() - at.u(), uPeriod), at.v() + turns(near.v() - at.v(), vPeriod));
    }

    /** The whole number of periods nearest to a distance, as a distance. */
    static double turns(double distance, double period) {
        return period == 0 ? 0 : period * Math.rint(distance / period);
    }

    /** Divides a range of a parameter, which may run backwards, into pieces on which the surface is simple. */
    double[] breaks(Axis axis, double from, double to) {
        Surface shape = surface;
        while (shape instanceof OffsetSurface offset) shape = offset.base();
        if (shape instanceof NurbsSurface spline) {
            return Spans.breaks(axis == Axis.U ? spline.uKnots() : spline.vKnots(), period(axis) > 0, from, to);
        }
        if (shape instanceof ExtrudedSurface swept && axis == Axis.U) return Spans.breaks(swept.profile(), from, to);
        if (shape instanceof RevolvedSurface swept && axis == Axis.V) return Spans.breaks(swept.profile(), from, to);
        boolean angular = period(axis) > 0 || shape instanceof Sphere || shape instanceof Torus;
        return Spans.even(from, to, angular ? SMOOTH_ANGLE : Double.POSITIVE_INFINITY);
    }
}
