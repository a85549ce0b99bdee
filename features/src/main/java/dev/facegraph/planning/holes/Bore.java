package dev.facegraph.planning.holes;

import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A hole as seen from one of its ends.
 *
 * @param mouth the center of that end
 * @param stretches its segments in the order in which a tool meets them, with depths from that end
 */
record Bore(Hole hole, Vec3 mouth, Vec3 direction, List<Stretch> stretches) {
    /**
     * One segment of the hole.
     *
     * @param number its place in the hole's own list
     * @param faces its wall, and the shoulder or floor that it is the wider side of
     */
    record Stretch(
            int number,
            Hole.Shape shape,
            double start,
            double end,
            double startDiameter,
            double endDiameter,
            List<Face> faces) {
        double widest() {
            return Math.max(startDiameter, endDiameter);
        }

        boolean isStraight() {
            return shape == Hole.Shape.CYLINDER;
        }

        boolean narrows() {
            return shape == Hole.Shape.CONE && endDiameter < startDiameter;
        }

        /** The included angle of a cone, in degrees. */
        double angle() {
            return Math.toDegrees(2 * Math.atan2((startDiameter - endDiameter) / 2, end - start));
        }

        /** This straight stretch, carried on to a depth through the wider ones after it. */
        Stretch extendedTo(double depth) {
            return new Stretch(number, shape, start, depth, startDiameter, endDiameter, faces);
        }

        private Stretch reversed(double length) {
            return new Stretch(number, shape, length - end, length - start, endDiameter, startDiameter, faces);
        }
    }

    /** Whether a face lies on the hole's segments, so that the tools which make those make it too. */
    static boolean isOnSegments(Hole hole, PartMesh mesh, Face face) {
        double slack = HoleTools.DRILL_MATCH.min() + mesh.slack();
        return mesh.whole(face).samples().stream().allMatch(sample -> {
            Vec3 offset = sample.point().minus(hole.position());
            double depth = offset.dot(hole.direction());
            double radius = offset.across(hole.direction()).length();
            // Where a hole opens in a slope or in another hole, its wall runs on past its depths.
            boolean wall = sample.isWall(hole.direction());
            return hole.segments().stream()
                    .anyMatch(segment -> (wall
                                    || (depth >= segment.startDepth() - slack && depth <= segment.endDepth() + slack))
                            && 2 * radius <= Math.max(segment.startDiameter(), segment.endDiameter()) + 2 * slack);
        });
    }

    /** Takes the faces that its tools are to make. */
    static Bore of(Hole hole, List<Face> own, PartMesh mesh, Vec3 direction) {
        List<Hole.Segment> segments = hole.segments();
        List<List<Face>> faces = new ArrayList<>();
        segments.forEach(segment -> faces.add(new ArrayList<>()));
        for (Face face : own) {
            Vec3 offset = mesh.whole(face).samples().get(0).point().minus(hole.position());
            double depth = offset.dot(direction);
            double diameter = 2 * offset.across(direction).length();
            Comparator<Hole.Segment> nearest = Comparator.comparingDouble(segment ->
                    Math.max(0, Math.max(segment.startDepth() - depth, depth - segment.endDepth()))
                            + Math.max(0, diameter - Math.max(segment.startDiameter(), segment.endDiameter())));
            faces.get(segments.indexOf(Collections.min(segments, nearest))).add(face);
        }
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            Hole.Segment segment = segments.get(i);
            stretches.add(new Stretch(
                    i,
                    segment.shape(),
                    segment.startDepth(),
                    segment.endDepth(),
                    segment.startDiameter(),
                    segment.endDiameter(),
                    faces.get(i)));
        }
        return new Bore(hole, hole.position(), direction, stretches);
    }

    /** The hole from its other end. */
    Bore reversed(Vec3 opposite) {
        List<Stretch> reversed = new ArrayList<>(
                stretches.stream().map(stretch -> stretch.reversed(length())).toList());
        Collections.reverse(reversed);
        return new Bore(hole, at(length()), opposite, reversed);
    }

    /** The hole as far as a depth within one of its straight stretches. */
    Bore downTo(double depth) {
        List<Stretch> kept = new ArrayList<>();
        for (Stretch each : stretches) {
            if (each.start() >= depth) break;
            kept.add(new Stretch(
                    each.number(),
                    each.shape(),
                    each.start(),
                    Math.min(depth, each.end()),
                    each.startDiameter(),
                    each.endDiameter(),
                    each.faces()));
        }
        return new Bore(hole, mouth, direction, kept);
    }

    double length() {
        return stretches.stream().mapToDouble(Stretch::end).max().orElse(0);
    }

    Vec3 at(double depth) {
        return mouth.plus(depth, direction);
    }

    Optional<Stretch> after(Stretch stretch) {
        int next = stretches.indexOf(stretch) + 1;
        return next > 0 && next < stretches.size() ? Optional.of(stretches.get(next)) : Optional.empty();
    }

    /** The cone that ends a stretch, as a drill's point would leave it. */
    Optional<Stretch> point(Stretch stretch) {
        return after(stretch)
                .filter(next ->
                        next.narrows() && Math.abs(next.startDiameter() - stretch.widest()) <= HoleTools.SAME_SIZE);
    }

    OptionalDouble pointAngle(Stretch stretch) {
        return point(stretch).stream().mapToDouble(Stretch::angle).findFirst();
    }

    boolean hasPointOf(Stretch stretch, Tool drill) {
        return point(stretch)
                .filter(cone -> Math.abs(cone.angle() - drill.angle()) <= HoleTools.SAME_ANGLE)
                .isPresent();
    }
}
