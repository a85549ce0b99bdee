package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;

/** Maps the part of a parameter plane that a face covers onto the square of a {@link Triangulation}. */
final class Lattice {
    private static final int SAMPLES_A_WAY = 4;
    private static final double DIFFERENCE_STEP = 0.02;

    /** Triangles are drawn out along a flat direction, but to no more than about this length for their width. */
    private static final double MOST_STRETCH = 20;

    private static final double FULL_TURN = 1 - 1e-6;
    private static final double MOST_ASPECT = 1e6;

    private final Chart chart;
    private final Interval us;
    private final Interval vs;
    private final boolean wrapsU;
    private final boolean wrapsV;

    Lattice(FaceRegion region, Polygons polygons) {
        chart = region.outline().chart;
        Interval uReach = reach(region, polygons, Axis.U);
        Interval vReach = reach(region, polygons, Axis.V);
        wrapsU = chart.period(Axis.U) > 0 && uReach.length() >= FULL_TURN * chart.period(Axis.U);
        wrapsV = chart.period(Axis.V) > 0 && vReach.length() >= FULL_TURN * chart.period(Axis.V);
        us = wrapsU ? chart.domain(Axis.U) : uReach;
        vs = wrapsV ? chart.domain(Axis.V) : vReach;
    }

    private Interval reach(FaceRegion region, Polygons polygons, Axis axis) {
        Range range = new Range();
        if (chart.period(axis) > 0) range.add(axis == Axis.U ? region.uRange() : region.vRange());
        for (Polygons.Side side : polygons.sides) range.add(axis.of(side.from()));
        Interval found = range.interval();
        return found.length() > 0 ? found : new Interval(0, 1);
    }

    long x(Uv at) {
        return Math.round((at.u() - us.min()) / us.length() * Triangulation.SIZE);
    }

    long y(Uv at) {
        return Math.round((at.v() - vs.min()) / vs.length() * Triangulation.SIZE);
    }

    Uv at(double x, double y) {
        return new Uv(us.at(x / Triangulation.SIZE), vs.at(y / Triangulation.SIZE));
    }

    Triangulation emptyTriangulation() {
        double aspect = chart.surface instanceof Plane ? vs.length() / us.length() : curvedAspect();
        return new Triangulation(
                wrapsU, wrapsV, aspect > 0 ? Math.max(1 / MOST_ASPECT, Math.min(MOST_ASPECT, aspect)) : 1);
    }

    /** Weighs the two directions by how many chords each needs, so that triangles that look even also sag evenly. */
    private double curvedAspect() {
        double[] lengths = new double[2];
        double[] chords = new double[2];
        double step = DIFFERENCE_STEP * Triangulation.SIZE;
        for (int row = 0; row < SAMPLES_A_WAY; row++) {
            for (int column = 0; column < SAMPLES_A_WAY; column++) {
                double x = (column + 0.5) / SAMPLES_A_WAY * Triangulation.SIZE;
                double y = (row + 0.5) / SAMPLES_A_WAY * Triangulation.SIZE;
                Uv here = at(x, y);
                Vec3 point = chart.point(here);
                Vec3 normal = chart.surface.normal(here.u(), here.v());
                for (int way = 0; way < 2; way++) {
                    Vec3 before = chart.point(way == 0 ? at(x - step, y) : at(x, y - step));
                    Vec3 after = chart.point(way == 0 ? at(x + step, y) : at(x, y + step));
                    lengths[way] += before.distance(after);
                    chords[way] += Math.sqrt(
                            Math.abs(before.toward(after, 0.5).minus(point).dot(normal)));
                }
            }
        }
        double even = lengths[1] / lengths[0];
        double stretch = chords[1] / chords[0] / even;
        return Double.isNaN(stretch) ? even : even * Math.max(1 / MOST_STRETCH, Math.min(MOST_STRETCH, stretch));
    }
}
