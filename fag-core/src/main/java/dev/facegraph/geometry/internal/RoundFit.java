package dev.facegraph.geometry.internal;

import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Fits a surface of revolution to points with normals. Every normal of such a surface meets its axis, which gives the
 * axis by linear algebra alone; the points, turned about it into one half plane, then give the meridian.
 */
enum RoundFit {
    CYLINDER,
    CONE,
    TORUS;

    private static final int REFINEMENTS = 4;

    /** The tilt in radians, and the shift as a share of the size, by which the axis is moved to get a gradient. */
    private static final double NUDGE = 1e-7;

    /** Nearer to a cylinder or a plane than this many radians, a cone is not one. */
    private static final double FLAT_ANGLE = 1e-6;

    /** The axis on which the normals agree, through the point of it nearest to the samples. */
    Line axis(SurfaceSamples samples) {
        Vec3 mean = SmallSystems.mean(samples.points);
        Vec3[] offsets = SmallSystems.relativeTo(mean, samples.points);
        Vec3[] normals = samples.normals;
        Vec3 direction = samples.base() instanceof RevolvedSurface revolved
                ? revolved.axis().direction()
                : SmallSystems.thinnest(
                        switch (this) {
                            case CYLINDER -> normals;
                            case CONE -> SmallSystems.relativeTo(SmallSystems.mean(normals), normals);
                            case TORUS -> unexplainedMoments(offsets, normals);
                        });
        Frame frame = Frame.of(mean, direction);
        Vec3[] sideways = new Vec3[normals.length];
        double[] reach = new double[normals.length];
        for (int i = 0; i < normals.length; i++) {
            sideways[i] = direction.cross(normals[i]);
            reach[i] = sideways[i].dot(offsets[i]);
        }
        double[] at = SmallSystems.solve(
                reach, SmallSystems.along(sideways, frame.x()), SmallSystems.along(sideways, frame.y()));
        return new Line(frame.point(at[0], at[1], 0), direction);
    }

    /** The moments of the normals, less what a shift of the origin accounts for; none is left about the axis. */
    private static Vec3[] unexplainedMoments(Vec3[] offsets, Vec3[] normals) {
        Vec3[] moments = new Vec3[normals.length];
        for (int i = 0; i < moments.length; i++) moments[i] = offsets[i].cross(normals[i]);
        double[][] rest = {
            SmallSystems.along(moments, Vec3.X),
            SmallSystems.along(moments, Vec3.Y),
            SmallSystems.along(moments, Vec3.Z)
        };
        for (double[] component : rest) {
            SmallSystems.solve(
                    component,
                    SmallSystems.along(normals, Vec3.X),
                    SmallSystems.along(normals, Vec3.Y),
                    SmallSystems.along(normals, Vec3.Z));
        }
        for (int i = 0; i < moments.length; i++) moments[i] = new Vec3(rest[0][i], rest[1][i], rest[2][i]);
        return moments;
    }

    /** The best surface of this kind about an axis, with its u starting where that of the samples does. */
    @Nullable
    Surface about(Line axis, SurfaceSamples samples) {
        Vec3[] meridian = new Vec3[samples.points.length];
        for (int i = 0; i < meridian.length; i++) {
            meridian[i] = new Vec3(axis.distance(samples.points[i]), axis.project(samples.points[i]), 0);
        }
        Vec3 mean = SmallSystems.mean(meridian);
        Vec3 start = samples.point(0, 0).minus(axis.origin()).across(axis.direction());
        if (start.length() < NUDGE * samples.size) start = samples.point(0, 1).minus(axis.origin());
        if (this == CYLINDER) return new Cylinder(Frame.of(axis.origin(), axis.direction(), start), mean.x());
        if (this == TORUS) {
            Vec3 center = SmallSystems.center(meridian, Vec3.X, Vec3.Y);
            Frame frame = Frame.of(axis.point(center.y()), axis.direction(), start);
            return new Torus(frame, center.x(), SmallSystems.meanDistance(meridian, center));
        }
        Vec3[] offsets = SmallSystems.relativeTo(mean, meridian);
        double[] outward = SmallSystems.along(offsets, Vec3.X);
        double[] upward = SmallSystems.along(offsets, Vec3.Y);
        double lean = Math.atan2(
                        2 * SmallSystems.dot(outward, upward),
                        SmallSystems.dot(upward, upward) - SmallSystems.dot(outward, outward))
                / 2;
        if (Math.abs(lean) < FLAT_ANGLE || Math.abs(lean) > Math.PI / 2 - FLAT_ANGLE) return null;
        Frame frame = Frame.of(axis.point(mean.y()), axis.direction().times(Math.signum(lean)), start);
        return new Cone(frame, mean.x(), Math.abs(lean));
    }

    /** Moves the axis to suit the points, by Gauss-Newton: a spline that only approximates has poor normals. */
    Line refine(Line start, SurfaceSamples samples) {
        Line axis = start;
        for (int round = 0; round < REFINEMENTS; round++) {
            double[] misses = misses(axis, samples);
            double[][] gradients = new double[4][];
            for (int k = 0; k < 4; k++) {
                double[] nudge = new double[4];
                nudge[k] = NUDGE;
                gradients[k] = misses(moved(axis, nudge, samples.size), samples);
                for (int i = 0; i < misses.length; i++) gradients[k][i] = (misses[i] - gradients[k][i]) / NUDGE;
            }
            axis = moved(axis, SmallSystems.solve(misses, gradients), samples.size);
        }
        return axis;
    }

    private static Line moved(Line axis, double[] step, double size) {
        Frame frame = Frame.of(axis.origin(), axis.direction());
        return new Line(frame.point(size * step[0], size * step[1], 0), frame.vector(step[2], step[3], 1));
    }

    private double[] misses(Line axis, SurfaceSamples samples) {
        Surface surface = about(axis, samples);
        double[] misses = new double[samples.points.length];
        for (int i = 0; i < misses.length && surface != null; i++) {
            Uv at = surface.project(samples.points[i]);
            misses[i] = samples.points[i].minus(surface.point(at.u(), at.v())).dot(samples.normals[i]);
        }
        return misses;
    }
}
