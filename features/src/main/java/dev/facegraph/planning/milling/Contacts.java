package dev.facegraph.planning.milling;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.access.Approach;
import dev.facegraph.planning.access.Corners;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.access.Probe;
import dev.facegraph.planning.access.Sample;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tries milling tools against the faces of the finished part, from one direction. */
final class Contacts {
    /** A tool over a floor is moved off the walls at most this often. */
    private static final int MOVES = 6;

    /** A tool that misses this many samples from the start is given up; they are spread over the whole face. */
    private static final int HOPELESS = 7;

    private static final int MOST_SAMPLES = 32;

    /** A cone is checked as this many cylinders inside it. */
    private static final int CONE_STEPS = 4;

    /** A chamfer mill cuts best from this share of its radius outward, since its very point hardly cuts. */
    private static final double CONE_DEAD_SHARE = 0.1;

    private final PartMesh mesh;
    private final Corners corners;
    private final Vec3 direction;
    private final Approach approach;

    Contacts(PartMesh mesh, Corners corners, Vec3 direction) {
        this.mesh = mesh;
        this.corners = corners;
        this.direction = direction;
        this.approach = mesh.from(direction);
    }

    /** Where a tool's tip can go to touch a portion's samples, and the share of them that it touches. */
    record Touch(List<Vec3> tips, double share) {
        static final Touch NONE = new Touch(List.of(), 0);
    }

    /** Tries each sample. The tool counts as touching none if it misses one outside the face's own corners. */
    Touch touch(Tool tool, Portion portion) {
        Cancellation.check();
        BitSet beside = cornerFaces(portion.face(), tool);
        Interval depths = portion.depths(direction);
        List<Vec3> tips = new ArrayList<>();
        int tried = 0;
        List<Sample> samples = portion.samples()
                .subList(0, Math.min(MOST_SAMPLES, portion.samples().size()));
        for (Sample sample : samples) {
            if (tried++ == HOPELESS && tips.isEmpty()) break;
            List<Vec3> places = places(tool, sample, depths);
            Optional<Vec3> free = places.stream()
                    .filter(tip -> approach.isFree(body(tool, tip, depths)))
                    .findFirst();
            if (free.isEmpty() && sample.isFloor(direction) && isFlat(tool)) free = offWalls(tool, sample.point());
            free.ifPresent(tips::add);
            if (free.isEmpty()
                    && (beside.isEmpty() || !approach.meets(body(tool, places.get(0), depths), beside::get))) {
                return Touch.NONE;
            }
        }
        return new Touch(tips, (double) tips.size() / samples.size());
    }

    /** The faces across the corners that the tool cannot fill: sharp ones, and round ones that need a smaller tool. */
    private BitSet cornerFaces(Face face, Tool tool) {
        BitSet beside = new BitSet();
        corners.of(face).forEach(other -> beside.set(other.index()));
        for (Face round : corners.tangentTo(face)) {
            if (Portion.hollowRadius(round) >= tool.radius() + tool.cornerRadius()) continue;
            beside.set(round.index());
            round.faces().forEach(other -> beside.set(other.index()));
        }
        beside.clear(face.index());
        return beside;
    }

    private static boolean isFlat(Tool tool) {
        return tool.kind() == Tool.Kind.END_MILL || tool.kind() == Tool.Kind.FACE_MILL;
    }

    /** Where the tip can be while the tool touches a sample, the best place first. */
    private List<Vec3> places(Tool tool, Sample sample, Interval depths) {
        Vec3 point = sample.point();
        if (tool.kind() == Tool.Kind.BALL_MILL) {
            return List.of(point.plus(tool.radius(), sample.normal()).plus(tool.radius(), direction));
        }
        if (sample.isFloor(direction)) return List.of(point);
        Vec3 away = sample.normal().across(direction).unit();
        double corner = tool.cornerRadius();
        if (tool.kind() == Tool.Kind.BULL_MILL) {
            return List.of(point.plus(corner, sample.normal())
                    .plus(tool.radius() - corner, away)
                    .plus(corner, direction));
        }
        if (tool.kind() == Tool.Kind.CORNER_ROUNDER) {
            return List.of(point.plus(-corner, sample.normal()).plus(corner + tool.radius(), away));
        }
        if (isFlat(tool)) return List.of(point.plus(tool.radius(), away));
        // A cone cuts near its point, or at its rim under a wall, or with its point in the root of a V.
        double aboveBottom = (depths.max() - point.dot(direction)) / tool.heightAt(1);
        double belowTop = (point.dot(direction) - depths.min()) / tool.heightAt(1);
        return DoubleStream.of(
                        CONE_DEAD_SHARE * tool.radius() + aboveBottom,
                        tool.radius() - belowTop,
                        Math.min(aboveBottom, tool.radius()))
                .filter(radius -> radius >= 0 && radius <= tool.radius())
                .mapToObj(radius -> point.plus(radius, away).plus(tool.heightAt(radius), direction))
                .toList();
    }

    private List<Probe> body(Tool tool, Vec3 tip, Interval depths) {
        double radius = tool.radius();
        double corner = tool.cornerRadius();
        return switch (tool.kind()) {
            case BALL_MILL -> List.of(new Probe(tip.plus(-radius, direction), radius, Double.POSITIVE_INFINITY, true));
            case BULL_MILL ->
                List.of(Probe.shank(tip.plus(-corner, direction), radius), Probe.shank(tip, radius - corner));
            case CORNER_ROUNDER ->
                List.of(Probe.shank(tip.plus(-corner, direction), radius + corner), Probe.shank(tip, radius));
            case CHAMFER_MILL -> {
                // A wall that rises from the face's top is met first just above it.
                double atTop = (tip.dot(direction) - depths.min()) / tool.heightAt(1);
                yield DoubleStream.concat(
                                DoubleStream.of(atTop + 3 * mesh.slack(), atTop + 12 * mesh.slack())
                                        .filter(out -> out < radius),
                                IntStream.rangeClosed(0, CONE_STEPS).mapToDouble(step -> radius * step / CONE_STEPS))
                        .mapToObj(out -> Probe.shank(tip.plus(-tool.heightAt(out), direction), out))
                        .toList();
            }
            default -> List.of(Probe.shank(tip, radius));
        };
    }

    /** A place that is clear of the walls, and from which the tool's end still covers the point. */
    private Optional<Vec3> offWalls(Tool tool, Vec3 point) {
        Vec3 tip = point;
        for (int move = 0; move < MOVES && tip.distance(point) <= tool.radius(); move++) {
            Optional<Vec3> wall = approach.nearestInside(Probe.shank(tip, tool.radius()));
            if (wall.isEmpty()) return Optional.of(tip);
            tip = tip.plus(wall.get().length() - tool.radius(), wall.get().unit());
        }
        return Optional.empty();
    }

    /** Whether the tool is long enough to work at each place down to the bottom, with its holder clear of the part. */
    boolean reaches(Tool tool, List<Vec3> tips, double top, double bottom) {
        if (tool.reach() < bottom - top - mesh.solid().tolerance().linear()) return false;
        // On a slope, the tip of a ball or a cone goes below the face.
        return tool.reach() >= Math.max(bottom, deepest(tips).dot(direction)) - approach.top()
                || tips.stream()
                        .allMatch(tip -> approach.holderClears(
                                tool, tip.plus(Math.max(0, bottom - tip.dot(direction)), direction)));
    }

    Vec3 deepest(List<Vec3> tips) {
        return Collections.max(tips, Comparator.comparingDouble(direction::dot));
    }
}
