package dev.facegraph.geometry.internal;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Knots;
import dev.facegraph.geometry.NurbsCurve;

/** Parameters at which to compare a spline with a simpler shape: enough in each span that no bump slips between. */
public final class Probes {
    private static final int FEW_SPANS = 8;
    private static final int ON_ANALYTIC = 8;

    private Probes() {}

    /** Rising parameters from one end of the range to the other; the range may go round a closed curve's end. */
    public static double[] along(Curve curve, Interval range) {
        return curve instanceof NurbsCurve spline ? within(spline.knots(), range) : evenly(range);
    }

    static double[] evenly(Interval range) {
        return divide(new double[] {range.min(), range.max()}, 2, ON_ANALYTIC);
    }

    static double[] within(Knots knots, Interval range) {
        double[] breaks = knots.breaks();
        double[] ends = new double[3 * breaks.length + 2];
        int count = 0;
        ends[count++] = range.min();
        for (int lap = -1; lap <= 1; lap++) {
            for (double knot : breaks) {
                double t = knot + lap * knots.domain().length();
                if (t > ends[count - 1] && t < range.max()) ends[count++] = t;
            }
        }
        ends[count++] = range.max();
        return divide(ends, count, count <= FEW_SPANS ? 2 * knots.degree() : knots.degree() + 1);
    }

    private static double[] divide(double[] ends, int count, int parts) {
        double[] probes = new double[(count - 1) * parts + 1];
        for (int i = 0; i + 1 < probes.length; i++) {
            int span = i / parts;
            probes[i] = ends[span] + (ends[span + 1] - ends[span]) * (i % parts) / parts;
        }
        probes[probes.length - 1] = ends[count - 1];
        return probes;
    }
}
