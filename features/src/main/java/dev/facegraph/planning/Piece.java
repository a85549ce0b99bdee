package dev.facegraph.planning;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Optional;

/**
 * A face, or the part of it that one set-up makes.
 *
 * @param samples points that are spread over the piece by area
 * @param share how much of the face's area it has, from 0 to 1
 * @param limits points whose range along any direction is the piece's own
 */
record Piece(Face face, List<Sample> samples, double share, List<Vec3> limits) {
    /** The range of depths along a direction. */
    Interval depths(Vec3 direction) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (Vec3 point : limits) {
            min = Math.min(min, point.dot(direction));
            max = Math.max(max, point.dot(direction));
        }
        return new Interval(min, max);
    }

    static Interval depths(List<Piece> pieces, Vec3 direction) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            Interval own = piece.depths(direction);
            min = Math.min(min, own.min());
            max = Math.max(max, own.max());
        }
        return new Interval(min, max);
    }

    static List<Face> faces(List<Piece> pieces) {
        return Cut.inOrder(pieces.stream().map(Piece::face).toList());
    }

    boolean isFloor(Vec3 direction) {
        return samples.stream().allMatch(sample -> sample.isFloor(direction));
    }

    boolean isWall(Vec3 direction) {
        return samples.stream().allMatch(sample -> sample.isWall(direction));
    }

    /** The part that some of the samples stand for. */
    Piece part(List<Sample> some) {
        return new Piece(
                face,
                some,
                share * some.size() / samples.size(),
                some.stream().map(Sample::point).toList());
    }

    /** The part that lies no deeper than a level, if a sample does. */
    Optional<Piece> downTo(double level, Vec3 direction) {
        List<Sample> near = samples.stream()
                .filter(sample -> sample.point().dot(direction) <= level)
                .toList();
        if (near.isEmpty()) return Optional.empty();
        List<Vec3> clipped = limits.stream()
                .map(point -> point.plus(Math.min(0, level - point.dot(direction)), direction))
                .toList();
        return Optional.of(new Piece(face, near, share * near.size() / samples.size(), clipped));
    }
}
