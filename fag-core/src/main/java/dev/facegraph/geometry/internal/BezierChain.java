package dev.facegraph.geometry.internal;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Knots;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Joins stretches of any curves, end to end, into the one rational spline that is exactly them. */
public final class BezierChain {
    private static final double LONGEST_ARC = Math.PI / 2;

    /** A piece shorter than this share of its spline's domain is left by rounding, and dropped. */
    private static final double SLIVER = 1e-12;

    /** Each piece is a list of homogeneous control points: wx, wy, wz, w. */
    private final List<double[][]> pieces = new ArrayList<>();

    private BezierChain() {}

    /** The parameter of the result rises by one along each Bézier piece. A gap between stretches is bridged. */
    public static NurbsCurve join(List<CurveSpan> spans) {
        BezierChain chain = new BezierChain();
        for (CurveSpan span : spans) chain.add(span);
        if (chain.pieces.isEmpty()) throw new IllegalArgumentException("the curve has no length");
        return chain.spline();
    }

    private void add(CurveSpan span) {
        int first = pieces.size();
        double low = Math.min(span.from(), span.to());
        double high = Math.max(span.from(), span.to());
        Curve curve = span.curve();
        if (curve instanceof NurbsCurve spline) {
            addSpline(spline, low, high);
        } else if (curve instanceof Line) {
            pieces.add(new double[][] {weighted(curve.point(low), 1), weighted(curve.point(high), 1)});
        } else {
            addArcs(curve, low, high);
        }
        if (span.to() < span.from()) {
            List<double[][]> added = pieces.subList(first, pieces.size());
            Collections.reverse(added);
            for (double[][] piece : added) Collections.reverse(Arrays.asList(piece));
        }
    }

    private void addArcs(Curve conic, double low, double high) {
        int count = (int) Math.ceil((high - low) / LONGEST_ARC);
        double step = (high - low) / count;
        for (int i = 0; i < count; i++) {
            double from = low + i * step;
            Vec3 corner = conic.point(from).plus(Math.tan(step / 2), conic.derivative(from));
            pieces.add(new double[][] {
                weighted(conic.point(from), 1),
                weighted(corner, Math.cos(step / 2)),
                weighted(conic.point(from + step), 1)
            });
        }
    }

    private void addSpline(NurbsCurve spline, double low, double high) {
        double period = spline.domain().length();
        double shift = spline.closed() ? Math.floor((low - spline.domain().min()) / period) * period : 0;
        double[] knots = spline.knots().values();
        int degree = spline.knots().degree();
        List<Vec3> points = spline.controlPoints();
        double[] weights = spline.weights();
        for (int lap = 0; lap < (spline.closed() ? 2 : 1); lap++, shift += period) {
            for (int span = degree; span < weights.length; span++) {
                double from = Math.max(knots[span], low - shift);
                double to = Math.min(knots[span + 1], high - shift);
                if (to - from <= SLIVER * period) continue;
                double[][] piece = new double[degree + 1][];
                for (int i = 0; i <= degree; i++) {
                    double[][] local = new double[degree + 1][];
                    for (int j = 0; j <= degree; j++) {
                        local[j] = weighted(points.get(span - degree + j), weights[span - degree + j]);
                    }
                    piece[i] = blossom(local, knots, span, from, to, i);
                }
                pieces.add(piece);
            }
        }
    }

    /** De Boor's scheme with {@code to} in the first {@code index} rounds and {@code from} in the rest. */
    private static double[] blossom(double[][] local, double[] knots, int span, double from, double to, int index) {
        int degree = local.length - 1;
        for (int round = 1; round <= degree; round++) {
            double t = round <= index ? to : from;
            for (int j = degree; j >= round; j--) {
                double left = knots[span - degree + j];
                local[j] = mix(local[j - 1], local[j], (t - left) / (knots[span + 1 + j - round] - left));
            }
        }
        return local[degree];
    }

    private NurbsCurve spline() {
        int degree = 1;
        for (double[][] piece : pieces) degree = Math.max(degree, piece.length - 1);
        List<Vec3> points = new ArrayList<>();
        double[] weights = new double[pieces.size() * degree + 1];
        double[] knots = new double[weights.length + degree + 1];
        for (int p = 0; p < pieces.size(); p++) {
            double[][] piece = pieces.get(p);
            while (piece.length <= degree) piece = elevated(piece);
            // Scaling all of a piece's weights changes nothing, and makes its first agree with the last before it.
            double scale = p == 0 ? 1 : weights[p * degree] / piece[0][3];
            for (int i = p == 0 ? 0 : 1; i <= degree; i++) {
                weights[points.size()] = scale * piece[i][3];
                points.add(new Vec3(piece[i][0], piece[i][1], piece[i][2]).times(1 / piece[i][3]));
            }
            Arrays.fill(knots, (p + 1) * degree + 1, (p + 2) * degree + 2, p + 1);
        }
        return new NurbsCurve(new Knots(degree, knots), points, weights);
    }

    private static double[][] elevated(double[][] piece) {
        double[][] higher = Arrays.copyOf(piece, piece.length + 1);
        higher[piece.length] = piece[piece.length - 1];
        for (int i = 1; i < piece.length; i++) higher[i] = mix(piece[i], piece[i - 1], (double) i / piece.length);
        return higher;
    }

    private static double[] mix(double[] a, double[] b, double share) {
        double[] mixed = new double[4];
        for (int k = 0; k < 4; k++) mixed[k] = a[k] + share * (b[k] - a[k]);
        return mixed;
    }

    private static double[] weighted(Vec3 point, double weight) {
        return new double[] {weight * point.x(), weight * point.y(), weight * point.z(), weight};
    }
}
