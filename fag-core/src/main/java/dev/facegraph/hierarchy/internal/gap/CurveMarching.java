package dev.facegraph.hierarchy.internal.gap;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.Knots;
import dev.facegraph.geometry.NurbsCurve;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.internal.skin.OrientedSurface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows the curve in which two surfaces cross, and gives it as a cubic spline within the solid's tolerance. */
final class CurveMarching {
    private static final int NEWTON_STEPS = 12;
    private static final int MOST_TRIES = 600;

    /** Below this sine of the angle between them, surfaces touch and their curve cannot be followed. */
    private static final double TOUCHING = 1e-3;

    private static final double WIDEST_TURN = 0.5;
    private static final double LONGEST_STEP = 0.25;
    private static final double SHORTEST_STEP = 1e-4;
    private static final double GROWTH = 1.3;

    /** Points are placed this much more exactly than the spline has to be. */
    private static final double SETTLED = 0.01;

    private final Foot a;
    private final Foot b;
    private final Gap gap;
    private final double fit;

    private record Station(Vec3 point, Vec3 tangent) {}

    /** The foot of a moving point on a surface. Each projection starts from the one before. */
    private static final class Foot {
        private final Surface surface;
        private @Nullable Uv at;
        Vec3 normal = Vec3.ZERO;
        Vec3 offset = Vec3.ZERO;

        Foot(Surface surface) {
            this.surface = surface;
        }

        void moveTo(Vec3 point) {
            Uv next = at == null ? surface.project(point) : surface.project(point, at);
            at = next;
            normal = surface.normal(next.u(), next.v());
            offset = point.minus(surface.point(next.u(), next.v()));
        }
    }

    CurveMarching(OrientedSurface a, OrientedSurface b, Gap gap) {
        this.a = new Foot(a.geometry);
        this.b = new Foot(b.geometry);
        this.gap = gap;
        this.fit = gap.skin.tolerance.linear();
    }

    /** A point of both surfaces close to the given one. */
    Optional<Vec3> pointNear(Vec3 point) {
        return Optional.ofNullable(settle(point)).map(Station::point);
    }

    /** The curve through a point, as far as it stays in reach of the gap and on both surfaces. */
    Optional<Curve> through(Vec3 point) {
        Station start = settle(point);
        if (start == null) return Optional.empty();
        List<Station> stations = march(start, 1);
        if (stations.size() == 1 || !stations.get(stations.size() - 1).equals(start)) {
            // The feet are far from the start by now.
            a.at = null;
            b.at = null;
            List<Station> back = march(start, -1);
            Collections.reverse(back);
            stations.addAll(0, back.subList(0, back.size() - 1));
        }
        return stations.size() < 2 ? Optional.empty() : Optional.of(spline(stations));
    }

    private @Nullable Station settle(Vec3 from) {
        Vec3 point = from;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            a.moveTo(point);
            b.moveTo(point);
            Vec3 along = a.normal.cross(b.normal);
            if (!(along.length() > TOUCHING)) return null;
            Vec3 error = b.normal
                    .cross(along)
                    .times(a.offset.dot(a.normal))
                    .plus(b.offset.dot(b.normal), along.cross(a.normal))
                    .times(1 / along.dot(along));
            point = point.minus(error);
            if (error.length() <= SETTLED * fit) {
                return Math.max(a.offset.length(), b.offset.length()) <= fit ? new Station(point, along.unit()) : null;
            }
        }
        return null;
    }

    /** The stations from the start on; the last is the start again if the curve closes. */
    private List<Station> march(Station start, int way) {
        List<Station> stations = new ArrayList<>(List.of(start));
        double size = gap.box.diagonal();
        double step = LONGEST_STEP * size;
        Station here = start;
        for (int i = 0; i < MOST_TRIES && step > SHORTEST_STEP * size && gap.reach.contains(here.point); i++) {
            Vec3 home = start.point.minus(here.point);
            boolean closing = stations.size() > 2
                    && home.length() <= GROWTH * step
                    && home.angle(here.tangent.times(way)) < WIDEST_TURN;
            Station next = closing ? start : settle(here.point.plus(way * step, here.tangent));
            if (next == null || !(way > 0 ? fits(here, next) : fits(next, here))) {
                step /= 2;
                continue;
            }
            stations.add(next);
            if (closing) break;
            here = next;
            step = Math.min(GROWTH * step, LONGEST_STEP * size);
        }
        return stations;
    }

    private boolean fits(Station from, Station to) {
        if (from.tangent.angle(to.tangent) > WIDEST_TURN
                || to.point.minus(from.point).dot(from.tangent) <= fit) {
            return false;
        }
        Vec3 middle = from.point.toward(to.point, 0.5).plus(3 * handle(from, to) / 8, from.tangent.minus(to.tangent));
        Station truth = settle(middle);
        return truth != null && truth.point.distance(middle) <= fit / 2;
    }

    /** The length of a cubic's handles that follows a circular arc best. */
    private static double handle(Station from, Station to) {
        double cos = Math.cos(from.tangent.angle(to.tangent) / 4);
        return from.point.distance(to.point) / (3 * cos * cos);
    }

    private static NurbsCurve spline(List<Station> stations) {
        List<Vec3> points = new ArrayList<>(List.of(stations.get(0).point));
        double[] knots = new double[3 * stations.size() + 2];
        double length = 0;
        for (int i = 1; i < stations.size(); i++) {
            Station from = stations.get(i - 1);
            Station to = stations.get(i);
            double handle = handle(from, to);
            points.addAll(List.of(from.point.plus(handle, from.tangent), to.point.plus(-handle, to.tangent), to.point));
            length += 3 * handle;
            Arrays.fill(knots, 3 * i + 1, 3 * i + 5, length);
        }
        double[] weights = new double[points.size()];
        Arrays.fill(weights, 1);
        return new NurbsCurve(new Knots(3, knots), points, weights);
    }
}
