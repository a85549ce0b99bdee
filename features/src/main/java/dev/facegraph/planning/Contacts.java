package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tries milling tools against the faces of the finished part, from one direction. */
final class Contacts {
    /** A tool over a floor is moved off the walls at most this often. */
    private static final int MOVES = 6;

    /** A tool that misses this many samples from the start is given up; they are spread over the whole face. */
    private static final int HOPELESS = 7;

    /** A cone is checked as this many cylinders inside it. */
    private static final int CONE_STEPS = 4;

    /** A chamfer mill cuts from this share of its radius outward, since its very point does not cut. */
    static final double CONE_DEAD_SHARE = 0.1;

    private final Skin skin;
    private final Corners corners;
    private final Vec3 direction;

    Contacts(Skin skin, Corners corners, Vec3 direction) {
        this.skin = skin;
        this.corners = corners;
        this.direction = direction;
    }

    /** Where a tool's tip can go to touch a piece's samples, and the share of them that it touches. */
    record Touch(List<Vec3> tips, double share) {}

    /**
     * Tries each sample.
     *
     * @param strict whether the tool counts as touching none if it misses one outside the face's own corners
     */
    Touch touch(Tool tool, Piece piece, boolean strict) {
        Cancellation.check();
        View view = skin.from(direction);
        BitSet beside = strict ? cornerFaces(piece.face(), tool) : new BitSet();
        double bottom = piece.depths(direction).max();
        List<Vec3> tips = new ArrayList<>();
        int tried = 0;
        for (Sample sample : piece.samples()) {
            if (tried++ == HOPELESS && tips.isEmpty()) break;
            Vec3 tip = tip(tool, sample, bottom);
            List<View.Probe> body = body(tool, tip);
            if (!meets(view, body, face -> true)) {
                tips.add(tip);
                continue;
            }
            Optional<Vec3> aside =
                    sample.isFloor(direction) && isFlat(tool) ? offWalls(view, tool, tip) : Optional.empty();
            aside.ifPresent(tips::add);
            if (strict && aside.isEmpty() && (beside.isEmpty() || !meets(view, body, beside::get))) {
                return new Touch(List.of(), 0);
            }
        }
        return new Touch(tips, (double) tips.size() / piece.samples().size());
    }

    private static boolean meets(View view, List<View.Probe> body, IntPredicate faces) {
        for (View.Probe probe : body) {
            if (view.meets(probe, faces)) return true;
        }
        return false;
    }

    /** The faces across the corners that the tool cannot fill: sharp ones, and round ones that need a smaller tool. */
    private BitSet cornerFaces(Face face, Tool tool) {
        BitSet beside = new BitSet();
        corners.of(face).forEach(other -> beside.set(other.index()));
        for (Face round : corners.tangentTo(face)) {
            if (Mills.hollowRadius(round) >= tool.radius()) continue;
            beside.set(round.index());
            round.faces().forEach(other -> beside.set(other.index()));
        }
        beside.clear(face.index());
        return beside;
    }

    private static boolean isFlat(Tool tool) {
        return tool.kind() != Tool.Kind.BALL_MILL && !tool.kind().isPointed();
    }

    private Vec3 tip(Tool tool, Sample sample, double bottom) {
        if (tool.kind() == Tool.Kind.BALL_MILL) {
            return sample.point().plus(tool.radius(), sample.normal()).plus(tool.radius(), direction);
        }
        if (sample.isFloor(direction)) return sample.point();
        Vec3 away = sample.normal().across(direction).unit();
        if (isFlat(tool)) return sample.point().plus(tool.radius(), away);
        double radius =
                CONE_DEAD_SHARE * tool.radius() + (bottom - sample.point().dot(direction)) / tool.heightAt(1);
        return sample.point().plus(radius, away).plus(tool.heightAt(radius), direction);
    }

    private List<View.Probe> body(Tool tool, Vec3 tip) {
        if (isFlat(tool)) return List.of(new View.Probe(tip, tool.radius(), false));
        if (tool.kind() == Tool.Kind.BALL_MILL) {
            return List.of(new View.Probe(tip.plus(-tool.radius(), direction), tool.radius(), true));
        }
        return IntStream.rangeClosed(0, CONE_STEPS)
                .mapToDouble(step -> tool.radius() * step / CONE_STEPS)
                .mapToObj(radius -> new View.Probe(tip.plus(-tool.heightAt(radius), direction), radius, false))
                .toList();
    }

    /** A place that is clear of the walls, and from which the tool's end still covers the point. */
    private Optional<Vec3> offWalls(View view, Tool tool, Vec3 point) {
        Vec3 tip = point;
        for (int move = 0; move < MOVES && tip.distance(point) <= tool.radius(); move++) {
            Optional<Vec3> wall = view.nearestInside(tip, tool.radius());
            if (wall.isEmpty()) return Optional.of(tip);
            tip = tip.plus(wall.get().length() - tool.radius(), wall.get().unit());
        }
        return Optional.empty();
    }

    /** Whether the tool is long enough to work at each place down to the bottom, with its holder clear of the part. */
    boolean reaches(Tool tool, List<Vec3> tips, double top, double bottom) {
        if (tool.reach() < bottom - top - skin.solid().tolerance().linear()) return false;
        View view = skin.from(direction);
        // On a slope, the tip of a ball or a cone goes below the face.
        return tool.reach() >= Math.max(bottom, deepest(tips).dot(direction)) - view.top()
                || tips.stream()
                        .allMatch(tip ->
                                view.holderClears(tool, tip.plus(Math.max(0, bottom - tip.dot(direction)), direction)));
    }

    Vec3 deepest(List<Vec3> tips) {
        return Collections.max(tips, Comparator.comparingDouble(direction::dot));
    }
}
