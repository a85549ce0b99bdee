package dev.facegraph.planning;

import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.Rays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a lathe sees of a part that spins about an axis. */
final class Lathe {
    /** A point's circle is checked at this many places; a prime, so that no pattern of features hides between them. */
    private static final int TURNS = 13;

    private static final int SAMPLES_TURNED = 6;

    private final Skin skin;
    private final Rays rays;
    private final Line axis;

    Lathe(Skin skin, Line axis) {
        this.skin = skin;
        this.rays = Rays.of(skin.solid());
        this.axis = axis;
    }

    Vec3 outward(Vec3 point) {
        return point.minus(axis.origin()).across(axis.direction()).unit();
    }

    Vec3 onAxis(Vec3 point) {
        return axis.point(axis.project(point));
    }

    boolean isOnAxis(Hole hole) {
        return hole.direction().cross(axis.direction()).length() < Sample.LEVEL
                && axis.distance(hole.position()) <= skin.slack();
    }

    boolean isRevolved(Piece piece) {
        return piece.samples().stream()
                .allMatch(sample ->
                        Math.abs(sample.normal().dot(axis.direction().cross(outward(sample.point())))) < Sample.LEVEL);
    }

    Interval radii(List<Piece> pieces) {
        DoubleSummaryStatistics radii = pieces.stream()
                .flatMap(piece -> piece.limits().stream())
                .mapToDouble(axis::distance)
                .summaryStatistics();
        return new Interval(radii.getMin(), radii.getMax());
    }

    /** Whether, all the way round, nothing stands between the piece and a tool that enters along the axis. */
    boolean isOpenFrom(Piece piece, Vec3 direction) {
        return piece.samples().stream().allMatch(sample -> skin.isVisible(sample, direction))
                && spun(piece).allMatch(sample -> skin.isVisible(sample, direction));
    }

    /** Whether, all the way round, nothing stands between the piece and the outside. */
    boolean isOpenOutward(Piece piece) {
        return spun(piece).allMatch(sample -> Double.isInfinite(room(sample, outward(sample.point()))));
    }

    /** Whether, all the way round, nothing stands between the piece and the axis. */
    boolean isOpenInward(Piece piece) {
        return spun(piece)
                .allMatch(sample -> room(sample, outward(sample.point()).negate()) >= axis.distance(sample.point()));
    }

    /** The narrowest gap in which the pieces lie, along the axis or across it; infinite if they lie in none. */
    double gap(List<Piece> pieces, boolean alongAxis) {
        double least = Double.POSITIVE_INFINITY;
        for (Piece piece : pieces) {
            // Beside a fillet or a sloping wall the gap dwindles to nothing, so the widest place of a face counts.
            double widest = 0;
            for (Sample sample : piece.samples()) {
                Vec3 way = alongAxis ? axis.direction() : outward(sample.point());
                double gap = room(sample, way) + room(sample, way.negate());
                if (Double.isFinite(gap)) widest = Math.max(widest, gap);
            }
            if (widest > 0) least = Math.min(least, widest);
        }
        return least;
    }

    private double room(Sample sample, Vec3 way) {
        return rays.first(skin.lifted(sample), way, Double.POSITIVE_INFINITY)
                .map(Rays.Hit::distance)
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Stream<Sample> spun(Piece piece) {
        return piece.samples().stream()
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
