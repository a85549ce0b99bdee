package dev.facegraph.modeling.internal.facets;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;

/** The least-squares plane of points that arrive one by one, as heights over a frame that is nearly right. */
final class PlaneFit {
    /** Below this share of their spread along a line, points are taken to lie on it, and to fix no tilt. */
    private static final double COLLINEAR = 1e-14;

    private final Frame frame;
    private int count;
    private Vec3 mean = Vec3.ZERO;
    private double xx;
    private double xy;
    private double yy;
    private double xz;
    private double yz;

    PlaneFit(Frame frame) {
        this.frame = frame;
    }

    void add(Vec3 point) {
        Vec3 step = frame.local(point).minus(mean);
        count++;
        mean = mean.plus(1.0 / count, step);
        double weight = (count - 1.0) / count;
        xx += weight * step.x() * step.x();
        xy += weight * step.x() * step.y();
        yy += weight * step.y() * step.y();
        xz += weight * step.x() * step.z();
        yz += weight * step.y() * step.z();
    }

    private double determinant() {
        double determinant = xx * yy - xy * xy;
        return determinant > COLLINEAR * (xx + yy) * (xx + yy) ? determinant : Double.POSITIVE_INFINITY;
    }

    Vec3 normal() {
        return frame.vector((yz * xy - xz * yy) / determinant(), (xz * xy - yz * xx) / determinant(), 1)
                .unit();
    }

    Vec3 center() {
        return frame.point(mean.x(), mean.y(), mean.z());
    }

    double distance(Vec3 point) {
        return Math.abs(point.minus(center()).dot(normal()));
    }

    /** How many times the points' own error the plane may be off at a place: more, the further out it is. */
    double leverage(Vec3 point) {
        Vec3 out = frame.local(point).minus(mean);
        return Math.sqrt(1
                + Math.abs(yy * out.x() * out.x() - 2 * xy * out.x() * out.y() + xx * out.y() * out.y())
                        / determinant());
    }
}
