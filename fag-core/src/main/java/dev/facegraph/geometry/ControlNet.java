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

    /** Adds {@code factor} times a control point, in homogeneous form, to four places of {@code sum}. */
    void add(int index, double factor, double[] sum, int offset) {
        double weight = factor * packed[4 * index + 3];
        sum[offset] += weight * packed[4 * index];
        sum[offset + 1] += weight * packed[4 * index + 1];
        sum[offset + 2] += weight * packed[4 * index + 2];
        sum[offset + 3] += weight;
    }

    static Vec3 point(double[] sum) {
        return new Vec3(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]);
    }

    /** The quotient rule, for the homogeneous derivative at {@code offset}. */
    static Vec3 derivative(double[] sum, int offset, Vec3 point) {
        return new Vec3(sum[offset], sum[offset + 1], sum[offset + 2])
                .plus(-sum[offset + 3], point)
                .times(1 / sum[3]);
    }

    static double closingGap(List<Vec3> points) {
        return CLOSING_GAP * Box.around(points).diagonal();
    }
}
