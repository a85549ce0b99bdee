package dev.facegraph.planning.turning;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.access.Sample;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a lathe sees of a part that spins about an axis. */
final class Lathe {
    /** A point's circle is checked at this many places; a prime, so that no pattern of features hides between them. */
    private static final int TURNS = 13;

    private static final int SAMPLES_TURNED = 6;

    private final PartMesh mesh;
    private final Rays rays;
    private final Line axis;

    Lathe(PartMesh mesh, Line axis) {
        this.mesh = mesh;
        this.rays = Rays.of(mesh.solid());
        this.axis = axis;
    }

    Vec3 outward(Vec3 point) {
        return point.minus(axis.origin()).across(axis.direction()).unit();
    }

    Vec3 onAxis(Vec3 point) {
        return axis.point(axis.project(point));
    }

    boolean isOnAxis(Feature feature) {
        return feature.direction().cross(axis.direction()).length() < Sample.LEVEL
                && axis.distance(feature.position()) <= mesh.slack();
    }

    boolean isRevolved(Portion portion) {
        return portion.samples().stream()
                .allMatch(sample ->
                        Math.abs(sample.normal().dot(axis.direction().cross(outward(sample.point())))) < Sample.LEVEL);
    }

    Interval radii(List<Portion> portions) {
        DoubleSummaryStatistics radii = portions.stream()
                .flatMap(portion -> portion.limits().stream())
                .mapToDouble(axis::distance)
                .summaryStatistics();
        return new Interval(radii.getMin(), radii.getMax());
    }

    /** Whether, all the way round, nothing stands between the portion and a tool that enters along the axis. */
    boolean isOpenFrom(Portion portion, Vec3 direction) {
        return portion.samples().stream().allMatch(sample -> mesh.isVisible(sample, direction))
                && spun(portion).allMatch(sample -> mesh.isVisible(sample, direction));
    }

    /** Whether, all the way round, a tool gets to the portion from outside if it leans toward one end or the other. */
    boolean isOpenAslant(Portion portion) {
        return spun(portion)
                .allMatch(sample -> DoubleStream.of(0, 0.5, -0.5, 1, -1, 2, -2)
                        .mapToObj(lean -> outward(sample.point())
                                .plus(lean, axis.direction())
                                .unit())
                        .anyMatch(way ->
                                way.dot(sample.normal()) > -Sample.LEVEL && Double.isInfinite(room(sample, way))));
    }

    /** Whether the portion's circles lie in air all the way round. */
    boolean isFreeRing(Portion portion) {
        return spun(portion).noneMatch(sample -> rays.contains(mesh.lifted(sample)));
    }

    /** Whether, all the way round, nothing stands between the portion and the outside. */
    boolean isOpenOutward(Portion portion) {
        return spun(portion).allMatch(sample -> Double.isInfinite(room(sample, outward(sample.point()))));
    }

    /** Whether, all the way round, nothing stands between the portion and the axis. */
    boolean isOpenInward(Portion portion) {
        return spun(portion)
                .allMatch(sample -> room(sample, outward(sample.point()).negate()) >= axis.distance(sample.point()));
    }

    /** The narrowest gap in which the portions lie, along the axis or across it; infinite if they lie in none. */
    double gap(List<Portion> portions, boolean alongAxis) {
        double least = Double.POSITIVE_INFINITY;
        for (Portion portion : portions) {
            // Beside a fillet or a sloping wall the gap dwindles to nothing, so the widest place of a face counts.
            double widest = 0;
            for (Sample sample : portion.samples()) {
                Vec3 way = alongAxis ? axis.direction() : outward(sample.point());
                double gap = room(sample, way) + room(sample, way.negate());
                if (Double.isFinite(gap)) widest = Math.max(widest, gap);
            }
            if (widest > 0) least = Math.min(least, widest);
        }
        return least;
    }

    private double room(Sample sample, Vec3 way) {
        return rays.first(mesh.lifted(sample), way, Double.POSITIVE_INFINITY)
                .map(Rays.Hit::distance)
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Stream<Sample> spun(Portion portion) {
        return portion.samples().stream()
                .limit(SAMPLES_TURNED)
                .flatMap(sample -> IntStream.range(0, TURNS).mapToObj(turn -> {
                    double angle = 2 * Math.PI * turn / TURNS;
                    return new Sample(
                            axis.origin().plus(turned(sample.point().minus(axis.origin()), angle)),
                            turned(sample.normal(), angle));
                }));
    }

    private Vec3 turned(Vec3 vector, double angle) {
        Vec3 across = vector.across(axis.direction());
        return vector.minus(across)
                .plus(Math.cos(angle), across)
                .plus(Math.sin(angle), axis.direction().cross(across));
    }
}
