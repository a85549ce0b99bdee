package dev.facegraph.report.picture;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.ReviewItem;
import dev.facegraph.report.wording.FeatureColors;
import dev.facegraph.report.wording.FeatureGroup;
import dev.facegraph.report.wording.PartWords;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A recognized part made ready to draw: its triangles, the paint of each face, and the way it lies on the table. */
final class Scene {
    static final int UNLABELED = -1;

    /** Under a pixel in the largest view. */
    private static final double MESH_SHARE_OF_DIAGONAL = 1e-3;

    private static final double ELEVATION = Math.toRadians(35);
    private static final double AZIMUTH = Math.toRadians(33);

    private final List<Vec3> points;
    private final List<Tessellation.Triangle> triangles;
    private final Frame pose;
    private final Paint[] paints;
    private final int[] labelOfFace;
    private final List<Label> labels = new ArrayList<>();

    /** A line of the legend, and the balloon that leads to its faces. */
    record Label(String mark, String text, Paint paint, boolean warns) {}

    Scene(PartWords words) {
        Recognition found = words.found();
        Tessellation mesh = Tessellation.of(
                found.solid(),
                MESH_SHARE_OF_DIAGONAL * Extents.box(found.solid()).diagonal());
        points = mesh.points();
        triangles = mesh.triangles();
        pose = pose(found, points);
        paints = new Paint[found.solid().faces().size()];
        labelOfFace = new int[paints.length];
        Arrays.fill(paints, Paint.BASE);
        Arrays.fill(labelOfFace, UNLABELED);
        for (Face face : found.unexplainedFaces()) paints[face.index()] = Paint.UNEXPLAINED;
        labelFeatures(found, FeatureGroup.fold(words));
        labelReview(found.review());
    }

    private void labelFeatures(Recognition found, List<FeatureGroup> groups) {
        FeatureColors colors = new FeatureColors(found, groups);
        for (FeatureGroup group : groups) {
            for (Feature feature : group.members()) {
                for (Face face : feature.faces()) {
                    paints[face.index()] = new Paint(colors.of(feature), Paint.Hatching.NONE);
                    labelOfFace[face.index()] = labels.size();
                }
            }
            Paint paint = new Paint(colors.of(group.members().get(0)), Paint.Hatching.NONE);
            labels.add(new Label(Integer.toString(labels.size() + 1), group.note(), paint, false));
        }
    }

    /** A face of a feature keeps that feature's balloon; its stripes tell of the doubt. */
    private void labelReview(List<ReviewItem> review) {
        int groups = labels.size();
        for (int i = 0; i < review.size(); i++) {
            Paint shown = Paint.BASE.underReview();
            SortedSet<Integer> balloons = new TreeSet<>();
            for (Face face : review.get(i).faces()) {
                shown = paints[face.index()].underReview();
                paints[face.index()] = shown;
                if (labelOfFace[face.index()] == UNLABELED) labelOfFace[face.index()] = labels.size();
                if (labelOfFace[face.index()] < groups) balloons.add(labelOfFace[face.index()] + 1);
            }
            String where = balloons.stream().map(String::valueOf).collect(Collectors.joining(", ", " See ", "."));
            labels.add(
                    new Label("!" + (i + 1), review.get(i).reason() + (balloons.isEmpty() ? "" : where), shown, true));
        }
    }

    /** Lays the part with its longest side along x and its shortest up, and most of its features open to the top. */
    private static Frame pose(Recognition found, List<Vec3> points) {
        Frame base = found.baseShape().frame();
        Vec3 size = Raster.extent(base, points).size();
        Vec3 along = base.vector(size.x(), size.y(), size.z());
        List<Vec3> axes = Stream.of(base.z(), base.y(), base.x())
                .sorted(Comparator.comparingDouble(along::dot))
                .toList();
        Vec3 up = axes.get(0);
        double entering = 0;
        for (Feature feature : found.features()) {
            entering += feature.direction().dot(up) * feature.faces().size();
        }
        return Frame.of(Vec3.ZERO, entering > 0 ? up.negate() : up, axes.get(2));
    }

    Frame fromAbove() {
        return camera(corner(), pose.z());
    }

    /** From the opposite corner, with the part turned over, so that the two views show all six sides. */
    Frame fromBelow() {
        return camera(corner().negate(), pose.z().negate());
    }

    Frame top() {
        return camera(pose.z(), pose.y());
    }

    Frame front() {
        return camera(pose.y().negate(), pose.z());
    }

    Frame side() {
        return camera(pose.x(), pose.z());
    }

    private Vec3 corner() {
        double level = Math.cos(ELEVATION);
        return pose.vector(level * Math.sin(AZIMUTH), -level * Math.cos(AZIMUTH), Math.sin(ELEVATION));
    }

    private static Frame camera(Vec3 towardEye, Vec3 up) {
        return Frame.of(Vec3.ZERO, towardEye, up.cross(towardEye));
    }

    List<Vec3> points() {
        return points;
    }

    List<Tessellation.Triangle> triangles() {
        return triangles;
    }

    Paint paint(int face) {
        return paints[face];
    }

    List<Label> labels() {
        return labels;
    }

    /** Returns the index among the labels of a face's balloon, or {@link #UNLABELED}. */
    int label(int face) {
        return face == Raster.NOTHING ? UNLABELED : labelOfFace[face];
    }
}
