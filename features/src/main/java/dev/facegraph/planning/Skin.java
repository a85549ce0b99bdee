package dev.facegraph.planning;

import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A part's faces as triangles and as sample points. For one thread. */
final class Skin {
    private static final double MESH_SHARE_OF_DIAGONAL = 1e-4;
    private static final double FINEST_MESH = 0.002;
    private static final int COARSER = 10;
    private static final int FEWEST_SAMPLES = 12;
    private static final int MOST_SAMPLES = 64;

    /** The square millimeters that one sample stands for, between those limits. */
    private static final double AREA_OF_SAMPLE = 25;

    /** Steps of the golden and plastic ratios, which spread points evenly and without a pattern. */
    private static final double[] STEPS = {0.6180339887, 0.7548776662, 0.5698402910};

    private static final int VIEWS_KEPT = 16;

    private final Solid solid;
    private final Tessellation mesh;
    private final int[][] corners;
    private final double[] slack;
    private final double[] areas;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Vec3, View> views = new LinkedHashMap<>(2 * VIEWS_KEPT, 1, true);

    Skin(Solid solid) {
        this.solid = solid;
        this.mesh = mesh(solid);
        int count = solid.faces().size();
        corners = new int[count][];
        slack = new double[count];
        areas = new double[count];
        for (Face face : solid.faces()) {
            Cancellation.check();
            corners[face.index()] = mesh.triangles(face).stream()
                    .flatMapToInt(triangle -> IntStream.of(triangle.a(), triangle.b(), triangle.c()))
                    .toArray();
            boolean exact = face.surface() instanceof Plane
                    && face.edges().stream().allMatch(edge -> edge.span().curve() instanceof Line);
            slack[face.index()] = exact ? FINEST_MESH + solid.tolerance().linear() : slack();
            pieces.add(sample(face));
        }
    }

    private static Tessellation mesh(Solid solid) {
        double tolerance = Math.max(
                FINEST_MESH, MESH_SHARE_OF_DIAGONAL * Extents.box(solid).diagonal());
        try {
            return Tessellation.of(solid, tolerance);
        } catch (ModelingException tooManyPoints) {
            return Tessellation.of(solid, COARSER * tolerance);
        }
    }

    Solid solid() {
        return solid;
    }

    List<Vec3> points() {
        return mesh.points();
    }

    /** The points of a face's triangles, three for each. */
    int[] corners(int face) {
        return corners[face];
    }

    /** How far any triangle may stand out of the true part. An overlap as small as this is no collision. */
    double slack() {
        return 1.25 * mesh.tolerance() + solid.tolerance().linear();
    }

    double slack(int face) {
        return slack[face];
    }

    Piece whole(Face face) {
        return pieces.get(face.index());
    }

    List<Piece> whole(List<Face> faces) {
        return faces.stream().map(this::whole).toList();
    }

    double area(Face face) {
        return areas[face.index()];
    }

    double area(List<Piece> some) {
        return some.stream()
                .mapToDouble(piece -> piece.share() * area(piece.face()))
                .sum();
    }

    /** The part as a tool sees it that enters along the direction. */
    View from(Vec3 direction) {
        View view = views.computeIfAbsent(direction, key -> new View(this, key));
        if (views.size() > VIEWS_KEPT) views.remove(views.keySet().iterator().next());
        return view;
    }

    /** Whether a line from the sample leaves the part without meeting it, against the direction. */
    boolean isVisible(Sample sample, Vec3 direction) {
        return sample.facing(direction) > -Sample.LEVEL && from(direction).isClear(lifted(sample), 0);
    }

    /** The sample's point, just clear of its own face's triangles. */
    Vec3 lifted(Sample sample) {
        return sample.point().plus(2 * slack(), sample.normal());
    }

    private Piece sample(Face face) {
        int[] own = corners[face.index()];
        double[] sums = new double[own.length / 3];
        double area = 0;
        for (int i = 0; i < sums.length; i++) {
            Vec3 first = points().get(own[3 * i]);
            area += points().get(own[3 * i + 1])
                            .minus(first)
                            .cross(points().get(own[3 * i + 2]).minus(first))
                            .length()
                    / 2;
            sums[i] = area;
        }
        areas[face.index()] = area;
        FaceRegion region = FaceRegion.of(solid, face);
        int count = own.length == 0 ? 0 : (int) Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, area / AREA_OF_SAMPLE));
        List<Vec3> spread = IntStream.rangeClosed(1, count)
                .mapToObj(i -> onSurface(face, spot(own, sums, i)))
                .toList();
        // Beside an edge, the next face hides a point from tools that make the rest.
        List<Vec3> kept = spread.stream()
                .filter(point -> !region.nearBoundary(point, 4 * slack()))
                .toList();
        if (kept.isEmpty()) kept = List.of(region.interiorPoint());
        List<Vec3> limits = own.length == 0
                ? kept
                : Arrays.stream(own).distinct().mapToObj(points()::get).toList();
        return new Piece(
                face,
                kept.stream()
                        .map(point -> new Sample(point, face.normal(point)))
                        .toList(),
                1,
                limits);
    }

    private Vec3 spot(int[] own, double[] sums, int number) {
        int found = Arrays.binarySearch(sums, number * STEPS[0] % 1 * sums[sums.length - 1]);
        int at = 3 * Math.min(found < 0 ? -found - 1 : found, sums.length - 1);
        Vec3 onSide = points().get(own[at + 1]).toward(points().get(own[at + 2]), number * STEPS[1] % 1);
        return points().get(own[at]).toward(onSide, Math.sqrt(number * STEPS[2] % 1));
    }

    private static Vec3 onSurface(Face face, Vec3 near) {
        Uv at = face.surface().project(near);
        return face.surface().evaluate(at.u(), at.v()).point();
    }
}
