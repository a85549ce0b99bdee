package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.SurfacePoint;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.Spans;
import java.util.ArrayList;
import java.util.List;

/**
 * How a loop runs on its surface.
 *
 * @param level for a loop that goes round the surface, where it lies across the way that it goes
 */
public record LoopWinding(Kind kind, double level) {
    private static final int SAMPLES_A_PIECE = 4;

    /** A loop is at a pole where one parameter moves the point this much less than the other does. */
    private static final double PINCHED = 1e-4;

    public enum Kind {
        OUTER,
        HOLE,
        /** Goes round, with the face on the side of higher levels. */
        FOOT,
        /** Goes round, with the face on the side of lower levels. */
        HEAD
    }

    public static LoopWinding of(OrientedSurface surface, List<SkinHalfEdge> loop) {
        Surface geometry = surface.geometry;
        List<Uv> path = trace(geometry, loop);
        if (path.isEmpty()) return new LoopWinding(Kind.OUTER, 0);
        Uv first = path.get(0);
        Uv last = path.get(path.size() - 1);
        double vAlongU = 0;
        double uAlongV = 0;
        for (int i = 1; i < path.size(); i++) {
            Uv a = path.get(i - 1);
            Uv b = path.get(i);
            vAlongU += ((a.v() + b.v()) / 2 - first.v()) * (b.u() - a.u());
            uAlongV += ((a.u() + b.u()) / 2 - first.u()) * (b.v() - a.v());
        }
        double du = last.u() - first.u();
        double dv = last.v() - first.v();
        if (geometry.uClosed() && Math.abs(du) > geometry.uDomain().length() / 2) {
            return new LoopWinding((du > 0) == surface.sameSense ? Kind.FOOT : Kind.HEAD, first.v() + vAlongU / du);
        }
        if (geometry.vClosed() && Math.abs(dv) > geometry.vDomain().length() / 2) {
            return new LoopWinding((dv < 0) == surface.sameSense ? Kind.FOOT : Kind.HEAD, first.u() + uAlongV / dv);
        }
        return new LoopWinding((uAlongV > 0) == surface.sameSense ? Kind.OUTER : Kind.HOLE, 0);
    }

    /** The loop's parameters, without jumps, from its start back to its start; none if it passes through a pole. */
    private static List<Uv> trace(Surface surface, List<SkinHalfEdge> loop) {
        List<Uv> path = new ArrayList<>();
        for (SkinHalfEdge side : loop) {
            CurveSpan span = side.span();
            double[] shares = Spans.subdivided(Spans.shares(span), SAMPLES_A_PIECE);
            for (int i = 0; i < shares.length - 1; i++) {
                Vec3 point = span.point(shares[i]);
                Uv at = path.isEmpty() ? surface.project(point) : surface.project(point, path.get(path.size() - 1));
                if (i == 0 && isPole(surface, at)) return List.of();
                path.add(path.isEmpty() ? at : unwrapped(surface, at, path.get(path.size() - 1)));
            }
        }
        path.add(unwrapped(surface, path.get(0), path.get(path.size() - 1)));
        return path;
    }

    private static boolean isPole(Surface surface, Uv at) {
        SurfacePoint here = surface.evaluate(at.u(), at.v());
        return here.du().length() < PINCHED * here.dv().length() || here.dv().length() < PINCHED * PINCHED;
    }

    private static Uv unwrapped(Surface surface, Uv at, Uv near) {
        return new Uv(
                surface.uClosed() ? nearest(at.u(), near.u(), surface.uDomain().length()) : at.u(),
                surface.vClosed() ? nearest(at.v(), near.v(), surface.vDomain().length()) : at.v());
    }

    private static double nearest(double value, double target, double period) {
        return value + period * Math.rint((target - value) / period);
    }
}
