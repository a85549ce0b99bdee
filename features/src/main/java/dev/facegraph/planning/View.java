package dev.facegraph.planning;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.BoxTree;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The finished part, seen along the direction in which tools enter. It tells whether a cylinder or a ball that comes
 * from infinitely far along that direction stays out of the material. For one thread.
 */
final class View {
    /** How much wider than its tool a holder is taken to be, on each side, in millimeters. */
    static final double HOLDER_MARGIN = 10;

    private final Skin skin;
    private final Frame frame;
    private final List<Vec3> points;
    private final BoxTree faces;
    private final @Nullable BoxTree[] triangles;

    /** Coordinates here have z up, toward the spindle. */
    View(Skin skin, Vec3 direction) {
        this.skin = skin;
        this.frame = Frame.of(Vec3.ZERO, direction.negate());
        this.points = skin.points().stream().map(frame::local).toList();
        List<Box> boxes = new ArrayList<>();
        for (Face face : skin.solid().faces()) {
            boxes.add(Box.around(
                    skin.whole(face).limits().stream().map(frame::local).toList()));
        }
        this.faces = new BoxTree(boxes);
        this.triangles = new BoxTree[boxes.size()];
    }

    /** The depth of the part's nearest point. */
    double top() {
        return -faces.bounds().max().z();
    }

    /** Whether a cylinder whose flat end is centered on the point is free of the part. */
    boolean isClear(Vec3 end, double radius) {
        return !meets(new Probe(end, radius, false), face -> true);
    }

    /** Whether the holder is free of the part when the tool's tip is at the point. */
    boolean holderClears(Tool tool, Vec3 tip) {
        return isClear(tip.plus(tool.reach(), frame.z()), tool.radius() + HOLDER_MARGIN);
    }

    /**
     * A cylinder that comes from the spindle.
     *
     * @param round whether a ball about {@code end} closes it, rather than a disc
     */
    record Probe(Vec3 end, double radius, boolean round) {}

    /** Whether the probe cuts into one of the faces whose indices pass the filter. */
    boolean meets(Probe probe, IntPredicate filter) {
        Vec3 end = frame.local(probe.end());
        Box box = box(end, probe.radius(), probe.round());
        for (int face : faces.overlapping(box)) {
            if (!filter.test(face)) continue;
            double slack = skin.slack(face);
            double radius = Math.max(0, probe.radius() - slack);
            for (int index : triangles(face).overlapping(box)) {
                Facet facet = facet(face, index, end);
                Vec3 nearest = facet.nearestToAxisAbove(slack);
                if (nearest != null && nearest.dot(nearest) <= radius * radius) return true;
                if (probe.round() && facet.isWithin(radius)) return true;
            }
        }
        return false;
    }

    /** The level step from the cylinder's axis to the nearest material inside it, if there is any. */
    Optional<Vec3> nearestInside(Vec3 end, double radius) {
        Vec3 local = frame.local(end);
        Box box = box(local, radius, false);
        Vec3 best = null;
        for (int face : faces.overlapping(box)) {
            for (int index : triangles(face).overlapping(box)) {
                Vec3 nearest = facet(face, index, local).nearestToAxisAbove(skin.slack(face));
                if (nearest == null || nearest.length() > radius - skin.slack(face)) continue;
                if (best == null || nearest.length() < best.length()) best = nearest;
            }
        }
        return best == null ? Optional.empty() : Optional.of(frame.vector(best.x(), best.y(), 0));
    }

    private Box box(Vec3 end, double radius, boolean round) {
        double bottom =
                round ? end.z() - radius : end.z() + skin.solid().tolerance().linear();
        return new Box(
                new Vec3(end.x() - radius, end.y() - radius, bottom),
                new Vec3(end.x() + radius, end.y() + radius, Double.POSITIVE_INFINITY));
    }

    private Facet facet(int face, int index, Vec3 origin) {
        int[] corners = skin.corners(face);
        return new Facet(
                points.get(corners[3 * index]).minus(origin),
                points.get(corners[3 * index + 1]).minus(origin),
                points.get(corners[3 * index + 2]).minus(origin));
    }

    private BoxTree triangles(int face) {
        BoxTree tree = triangles[face];
        if (tree != null) return tree;
        List<Box> boxes = new ArrayList<>();
        for (int i = 0; i < skin.corners(face).length / 3; i++) {
            Facet facet = facet(face, i, Vec3.ZERO);
            boxes.add(new Box(facet.a(), facet.a()).including(facet.b()).including(facet.c()));
        }
        tree = new BoxTree(boxes);
        triangles[face] = tree;
        return tree;
    }
}
