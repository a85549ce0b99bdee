package dev.facegraph.geometry;

import java.util.Arrays;
import java.util.List;

/** A spline's control points and weights, packed as x, y, z, w. */
final class ControlNet {
    /** Ends nearer than this share of the net's size count as joined. */
    private static final double CLOSING_GAP = 1e-7;

    final double[] packed;

    ControlNet(List<Vec3> points, double[] weights, long expected) {
        if (points.size() != expected || weights.length != expected) {
            throw new IllegalArgumentException("the knots need " + expected + " control points and weights, not "
                    + points.size() + " and " + weights.length);
        }
        packed = new double[4 * weights.length];
        for (int i = 0; i < weights.length; i++) {
            Vec3 point = points.get(i);
            if (!point.isFinite()) throw new IllegalArgumentException("a control point is not finite");
            Checks.positive(weights[i], "a spline's weight");
            packed[4 * i] = point.x();
            packed[4 * i + 1] = point.y();
            packed[4 * i + 2] = point.z();
            packed[4 * i + 3] = weights[i];
        }
    }

    List<Vec3> points() {
        Vec3[] points = new Vec3[packed.length / 4];
        Arrays.setAll(points, i -> new Vec3(packed[4 * i], packed[4 * i + 1], packed[4 * i + 2]));
        return List.of(points);
    }

    double[] weights() {
        double[] weights = new double[packed.length / 4];
        Arrays.setAll(weights, i -> packed[4 * i + 3]);
        return weights;
    }

    /**
     * Blends a run of control points in homogeneous form, and adds {@code factor} times the result to four places of
     * {@code sum}. Their shares stand in {@code basis}, from one index up to another.
     */
    void blend(int first, double[] basis, int from, int to, double factor, double[] sum, int offset) {
        double[] net = packed;
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        for (int i = from, at = 4 * first; i < to; i++, at += 4) {
            double weight = basis[i] * net[at + 3];
            x += weight * net[at];
            y += weight * net[at + 1];
            z += weight * net[at + 2];
            w += weight;
        }
        sum[offset] += factor * x;
        sum[offset + 1] += factor * y;
        sum[offset + 2] += factor * z;
        sum[offset + 3] += factor * w;
    }

    static Vec3 point(double[] sum) {
        return new Vec3(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]);
    }

    /** The quotient rule, for the homogeneous derivative at {@code offset}. */
    static Vec3 derivative(double[] sum, int offset, Vec3 point) {
        double dw = sum[offset + 3];
        double scale = 1 / sum[3];
        return new Vec3(
                (sum[offset] - dw * point.x()) * scale,
                (sum[offset + 1] - dw * point.y()) * scale,
                (sum[offset + 2] - dw * point.z()) * scale);
    }

    static double closingGap(List<Vec3> points) {
        return CLOSING_GAP * Box.around(points).diagonal();
    }
}
