package dev.facegraph.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A rational B-spline surface. Control points and weights are listed row by row: the one at (i, j), with i along u,
 * stands at {@code i * vKnots.controlCount() + j}.
 */
public final class NurbsSurface implements Surface {
    private static final int MOST_SAMPLES = 4000;
    private static final int MOST_SAMPLES_ONE_WAY = 400;
    private static final int SEEDS = 12;
    private static final int CLOSURE_PROBES = 4;

    private final Knots uKnots;
    private final Knots vKnots;
    private final ControlNet net;
    private final double closingGap;
    private final boolean uClosed;
    private final boolean vClosed;
    private volatile @Nullable Samples samples;

    /** Refuses points or weights that do not match the knots in number, and weights that are not positive. */
    public NurbsSurface(Knots uKnots, Knots vKnots, List<Vec3> controlPoints, double[] weights) {
        this.uKnots = uKnots;
        this.vKnots = vKnots;
        this.net = new ControlNet(controlPoints, weights, (long) uKnots.controlCount() * vKnots.controlCount());
        this.closingGap = ControlNet.closingGap(controlPoints);
        this.uClosed = IntStream.rangeClosed(0, CLOSURE_PROBES).allMatch(i -> meets(0, i, CLOSURE_PROBES, i));
        this.vClosed = IntStream.rangeClosed(0, CLOSURE_PROBES).allMatch(i -> meets(i, 0, i, CLOSURE_PROBES));
    }

    private boolean meets(double u0, double v0, double u1, double v1) {
        Vec3 first = ControlNet.point(
                sum(uDomain().at(u0 / CLOSURE_PROBES), vDomain().at(v0 / CLOSURE_PROBES), false));
        Vec3 second = ControlNet.point(
                sum(uDomain().at(u1 / CLOSURE_PROBES), vDomain().at(v1 / CLOSURE_PROBES), false));
        return first.distance(second) < closingGap;
    }

    public Knots uKnots() {
        return uKnots;
    }

    public Knots vKnots() {
        return vKnots;
    }

    public List<Vec3> controlPoints() {
        return net.points();
    }

    /** Returns a copy of the weights. */
    public double[] weights() {
        return net.weights();
    }

    @Override
    public SurfacePoint evaluate(double u, double v) {
        double[] sum = sum(Nearest.limit(u, uDomain(), uClosed), Nearest.limit(v, vDomain(), vClosed), true);
        Vec3 point = ControlNet.point(sum);
        return new SurfacePoint(point, ControlNet.derivative(sum, 4, point), ControlNet.derivative(sum, 8, point));
    }

    @Override
    public Vec3 point(double u, double v) {
        return ControlNet.point(sum(Nearest.limit(u, uDomain(), uClosed), Nearest.limit(v, vDomain(), vClosed), false));
    }

    /** The point in homogeneous form, followed by its derivatives along u and v if they are wanted. */
    private double[] sum(double u, double v, boolean withDerivatives) {
        int uOrder = uKnots.degree() + 1;
        int vOrder = vKnots.degree() + 1;
        double[] uBasis = new double[2 * uOrder];
        double[] vBasis = new double[2 * vOrder];
        int columns = vKnots.controlCount();
        int start = uKnots.basis(u, uBasis) * columns + vKnots.basis(v, vBasis);
        double[] sum = new double[withDerivatives ? 12 : 4];
        for (int i = 0; i < uOrder; i++, start += columns) {
            net.blend(start, vBasis, 0, vOrder, uBasis[i], sum, 0);
            if (withDerivatives) {
                net.blend(start, vBasis, 0, vOrder, uBasis[uOrder + i], sum, 4);
                net.blend(start, vBasis, vOrder, 2 * vOrder, uBasis[i], sum, 8);
            }
        }
        return sum;
    }

    @Override
    public Uv project(Vec3 point) {
        Samples grid = samples;
        if (grid == null) {
            grid = new Samples(this);
            samples = grid;
        }
        Uv best = grid.parameters(0);
        double least = Double.POSITIVE_INFINITY;
        for (int seed : grid.seeds(point)) {
            if (grid.points[seed].distance(point) > least + grid.cellSize) break;
            Uv at = project(point, grid.parameters(seed));
            double distance = point(at.u(), at.v()).distance(point);
            if (distance < least) {
                least = distance;
                best = at;
            }
            if (least < closingGap) break;
        }
        return best;
    }

    @Override
    public Uv project(Vec3 point, Uv near) {
        return Nearest.onSurface(this, point, near);
    }

    @Override
    public Interval uDomain() {
        return uKnots.domain();
    }

    @Override
    public Interval vDomain() {
        return vKnots.domain();
    }

    @Override
    public boolean uClosed() {
        return uClosed;
    }

    @Override
    public boolean vClosed() {
        return vClosed;
    }

    @Override
    public NurbsSurface transformed(Transform transform) {
        List<Vec3> points = controlPoints();
        double[] weights = weights();
        List<Vec3> moved = new ArrayList<>();
        double[] movedWeights = new double[weights.length];
        int columns = vKnots.controlCount();
        boolean mirrors = transform.mirrors();
        for (int i = 0; i < weights.length; i++) {
            // A mirror would turn the normal round, so u runs the other way.
            int source = mirrors ? (uKnots.controlCount() - 1 - i / columns) * columns + i % columns : i;
            moved.add(transform.point(points.get(source)));
            movedWeights[i] = weights[source];
        }
        return new NurbsSurface(mirrors ? uKnots.reversed() : uKnots, vKnots, moved, movedWeights);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NurbsSurface that
                && uKnots.equals(that.uKnots)
                && vKnots.equals(that.vKnots)
                && Arrays.equals(net.packed, that.net.packed);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(net.packed);
    }

    /** Points in the middles of a grid's cells, which keeps them off poles, where a descent could not start. */
    private static final class Samples {
        final double[] us;
        final double[] vs;
        final Vec3[] points;

        /** The longest diagonal of a cell. */
        final double cellSize;

        Samples(NurbsSurface surface) {
            double[] uFull = surface.uKnots.samples(MOST_SAMPLES_ONE_WAY);
            double[] vFull = surface.vKnots.samples(MOST_SAMPLES_ONE_WAY);
            double thinning = Math.min(1, Math.sqrt((double) MOST_SAMPLES / (uFull.length * vFull.length)));
            us = middles(surface.uKnots.samples((int) Math.ceil(thinning * uFull.length)));
            vs = middles(surface.vKnots.samples((int) Math.ceil(thinning * vFull.length)));
            points = new Vec3[us.length * vs.length];
            for (int i = 0; i < points.length; i++) points[i] = surface.point(us[i / vs.length], vs[i % vs.length]);
            double longest = 0;
            for (int i = 0; i + vs.length + 1 < points.length; i++) {
                if ((i + 1) % vs.length != 0) {
                    longest = Math.max(longest, points[i].distance(points[i + vs.length + 1]));
                }
            }
            cellSize = longest;
        }

        /**
         * The samples that are nearer to the target than their neighbors, nearest first. The nearest few outright could all lie
         * on the wrong turn of a thread. The runner-up joins them, in case a crease parts it from the nearest.
         */
        int[] seeds(Vec3 target) {
            double[] squares = Nearest.squares(points, target);
            int[] nearest = Nearest.least(squares, 2);
            if (nearest.length == 0) return nearest;
            // A sample further off than this would never be descended from.
            double reach = Math.sqrt(squares[nearest[0]]) + cellSize;
            double[] candidates = new double[squares.length];
            Arrays.fill(candidates, Double.POSITIVE_INFINITY);
            for (int i = 0; i < squares.length; i++) {
                if (squares[i] > reach * reach) continue;
                int column = i % vs.length;
                boolean lowest = (column == 0 || squares[i] <= squares[i - 1])
                        && (column == vs.length - 1 || squares[i] <= squares[i + 1])
                        && (i < vs.length || squares[i] <= squares[i - vs.length])
                        && (i + vs.length >= squares.length || squares[i] <= squares[i + vs.length]);
                if (lowest) candidates[i] = squares[i];
            }
            for (int i : nearest) candidates[i] = squares[i];
            return Nearest.least(candidates, SEEDS);
        }

        private static double[] middles(double[] ends) {
            double[] middles = new double[ends.length - 1];
            Arrays.setAll(middles, i -> (ends[i] + ends[i + 1]) / 2);
            return middles;
        }

        Uv parameters(int index) {
            return new Uv(us[index / vs.length], vs[index % vs.length]);
        }
    }
}
