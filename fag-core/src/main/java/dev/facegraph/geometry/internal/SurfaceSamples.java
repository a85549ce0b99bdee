package dev.facegraph.geometry.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.ExtrudedSurface;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.NurbsSurface;
import dev.facegraph.geometry.OffsetSurface;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Points and normals spread over the part of a surface that a face can lie on. */
final class SurfaceSamples {
    /** Uneven, so that no symmetry of a shape makes two of them alike, and off the ends, where poles are. */
    private static final double[] SHARES = {0.03, 0.23, 0.47, 0.71, 0.95};

    /** How far past its face an endless surface is sampled, as a share of the face's size. */
    private static final double MARGIN = 0.02;

    private static final int ARC_STEPS = 64;

    final Surface surface;
    final Interval us;
    final Interval vs;
    final Vec3[] points = new Vec3[SHARES.length * SHARES.length];
    final Vec3[] normals = new Vec3[points.length];
    final double size;

    SurfaceSamples(Surface surface, List<Vec3> boundary) {
        this.surface = surface;
        us = range(surface.uDomain(), boundary, true);
        vs = oneSideOfAxis(range(surface.vDomain(), boundary, false), boundary);
        for (int i = 0; i < points.length; i++) {
            double u = us.at(SHARES[i / SHARES.length]);
            double v = vs.at(SHARES[i % SHARES.length]);
            points[i] = surface.point(u, v);
            normals[i] = surface.normal(u, v);
        }
        size = Box.around(Arrays.asList(points)).diagonal();
    }

    private Interval range(Interval domain, List<Vec3> boundary, boolean alongU) {
        if (Double.isFinite(domain.length())) return domain;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Vec3 point : boundary) {
            Uv at = surface.project(point);
            low = Math.min(low, alongU ? at.u() : at.v());
            high = Math.max(high, alongU ? at.u() : at.v());
        }
        double margin = MARGIN * Box.around(boundary).diagonal();
        return new Interval(domain.clamp(low - margin), domain.clamp(high + margin));
    }

    /** A line or circle turned about an axis that it crosses sweeps two sheets; keep to the one that holds the face. */
    private Interval oneSideOfAxis(Interval range, List<Vec3> boundary) {
        if (!(base() instanceof RevolvedSurface revolved)
                || revolved.profile() instanceof NurbsCurve
                || boundary.isEmpty()) {
            return range;
        }
        Line axis = revolved.axis();
        Curve profile = revolved.profile();
        double start = surface.project(Collections.max(boundary, Comparator.comparingDouble(axis::distance)))
                .v();
        Vec3 outward = profile.point(start).minus(axis.origin()).across(axis.direction());
        Interval limits = profile.closed() ? new Interval(start - Math.PI, start + Math.PI) : range;
        double[] ends = {start, start};
        for (int side = 0; side < 2; side++) {
            for (int step = 1; step <= ARC_STEPS; step++) {
                double next = limits.clamp(start + (2 * side - 1) * step * limits.length() / ARC_STEPS);
                if (profile.point(next).minus(axis.origin()).dot(outward) <= 0) break;
                ends[side] = next;
            }
        }
        return new Interval(ends[0], ends[1]);
    }

    Surface base() {
        Surface base = surface;
        while (base instanceof OffsetSurface offset) base = offset.base();
        return base;
    }

    Vec3 point(double uShare, double vShare) {
        return surface.point(us.at(uShare), vs.at(vShare));
    }

    /** The largest distance of the surface from another; infinite as soon as it passes the limit. */
    double deviation(Surface other, double limit) {
        Surface base = base();
        double[] uProbes = base instanceof NurbsSurface spline
                ? Probes.within(spline.uKnots(), us)
                : base instanceof ExtrudedSurface extruded ? Probes.along(extruded.profile(), us) : Probes.evenly(us);
        double[] vProbes = base instanceof NurbsSurface spline
                ? Probes.within(spline.vKnots(), vs)
                : base instanceof RevolvedSurface revolved ? Probes.along(revolved.profile(), vs) : Probes.evenly(vs);
        double deviation = 0;
        for (double u : uProbes) {
            Cancellation.check();
            for (double v : vProbes) {
                deviation = Math.max(deviation, other.distance(surface.point(u, v)));
                if (!(deviation <= limit)) return Double.POSITIVE_INFINITY;
            }
        }
        return deviation;
    }
}
