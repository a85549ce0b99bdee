package dev.facegraph.measure;

import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.ExtrudedSurface;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.RevolvedSurface;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.measure.internal.Range;
import dev.facegraph.measure.internal.Spans;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Tries many directions for a block's height on sample points, and measures the most promising blocks exactly. */
final class StockSearch {
    private static final int MOST_OWN_DIRECTIONS = 10;
    private static final int SPREAD_DIRECTIONS = 24;
    private static final int MOST_TURNS = 6;
    private static final double FIRST_TILT = 0.2;
    private static final double LAST_TILT = 0.001;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** A block askew to the part's own directions must save this share of the volume to be worth it. */
    private static final double WORTHWHILE = 1e-4;

    private static final Tolerance SAME = new Tolerance(1e-6, 1e-6);

    private final List<Vec3> points = new ArrayList<>();

    private record Trial(Frame frame, double volume) {}

    private StockSearch(Solid solid) {
        Set<Vec3> distinct = new LinkedHashSet<>();
        for (Edge edge : solid.edges()) {
            if (isInsideFlat(edge.halfEdge()) || isInsideFlat(edge.halfEdge().twin())) continue;
            double[] shares = Spans.shares(edge.span());
            for (double share : Spans.subdivided(shares, edge.span().curve() instanceof Line ? 1 : 3)) {
                distinct.add(edge.span().point(share));
            }
        }
        points.addAll(distinct);
        for (Face face : solid.faces()) points.addAll(FaceRegion.of(solid, face).bulgeSamples());
    }

    /** A hole in a planar face cannot reach further than the face's outer loop. */
    private static boolean isInsideFlat(HalfEdge side) {
        return side.face().surface() instanceof Plane && !side.loop().isOuter();
    }

    static StockBox smallest(Solid solid) {
        if (solid.faces().isEmpty()) return new StockBox(solid, Frame.WORLD);
        StockSearch search = new StockSearch(solid);
        List<Vec3> own = ownDirections(solid);
        Trial square = search.bestPair(own);
        Trial standing = search.bestAbout(own, square);
        List<Vec3> others = new ArrayList<>(MassProperties.of(solid).inertia().principalAxes());
        others.addAll(spread());
        Trial free = search.settled(search.tumbled(search.bestAbout(others, standing)));
        StockBox best = new StockBox(solid, square.frame);
        Trial measured = square;
        for (Trial trial : List.of(standing, free)) {
            if (trial.volume >= (1 - WORTHWHILE) * measured.volume) continue;
            measured = trial;
            StockBox box = new StockBox(solid, trial.frame);
            if (box.volume() < (1 - WORTHWHILE) * best.volume()) best = box;
        }
        return best;
    }

    /** The normals and axes of the largest faces. */
    private static List<Vec3> ownDirections(Solid solid) {
        MassProperties mass = MassProperties.of(solid);
        List<Face> faces = new ArrayList<>(solid.faces());
        faces.sort(Comparator.comparingDouble(face -> -mass.area(face)));
        List<Vec3> directions = new ArrayList<>();
        for (Face face : faces) {
            Vec3 direction = direction(face.surface());
            if (direction == null || directions.stream().anyMatch(known -> SAME.parallel(known, direction))) continue;
            directions.add(direction);
            if (directions.size() == MOST_OWN_DIRECTIONS) break;
        }
        return directions;
    }

    private static @Nullable Vec3 direction(Surface surface) {
        if (surface instanceof Plane plane) return plane.normal();
        if (surface instanceof Cylinder cylinder) return cylinder.frame().z();
        if (surface instanceof Cone cone) return cone.frame().z();
        if (surface instanceof Torus torus) return torus.frame().z();
        if (surface instanceof RevolvedSurface revolved) return revolved.axis().direction();
        return surface instanceof ExtrudedSurface extruded ? extruded.direction() : null;
    }

    /** A spiral over a hemisphere. */
    private static List<Vec3> spread() {
        List<Vec3> directions = new ArrayList<>();
        for (int i = 0; i < SPREAD_DIRECTIONS; i++) {
            double z = (i + 0.5) / SPREAD_DIRECTIONS;
            double out = Math.sqrt(1 - z * z);
            directions.add(new Vec3(out * Math.cos(i * GOLDEN_ANGLE), out * Math.sin(i * GOLDEN_ANGLE), z));
        }
        return directions;
    }

    /** The best frame that two of the directions fix; the world's if there are none. */
    private Trial bestPair(List<Vec3> directions) {
        Trial best = trial(directions.isEmpty() ? Frame.WORLD : Frame.of(Vec3.ZERO, directions.get(0)));
        for (int i = 0; i < directions.size(); i++) {
            for (int j = i + 1; j < directions.size(); j++) {
                best = better(best, trial(Frame.of(Vec3.ZERO, directions.get(i), directions.get(j))));
            }
        }
        return best;
    }

    private Trial bestAbout(List<Vec3> heights, Trial soFar) {
        Trial best = soFar;
        for (Vec3 height : heights) best = better(best, trial(turnedAbout(height)));
        return best;
    }

    /** Turns a block about each of its axes in turn, for as long as that shrinks it. */
    private Trial settled(Trial start) {
        Trial best = start;
        for (int turn = 0; turn < MOST_TURNS; turn++) {
            Trial next = bestAbout(List.of(best.frame.x(), best.frame.y(), best.frame.z()), best);
            if (next.equals(best)) break;
            best = next;
        }
        return best;
    }

    /** Tilts a block about skew axes, by ever less, which gets it off ridges that turning about its own cannot. */
    private Trial tumbled(Trial start) {
        Trial best = start;
        for (double angle = FIRST_TILT; angle > LAST_TILT; angle /= 2) {
            Cancellation.check();
            int sign = 1;
            for (Vec3 axis : spread()) {
                sign = -sign;
                Frame frame = best.frame;
                Transform tilt =
                        Transform.rotating(Vec3.ZERO, frame.vector(axis.x(), axis.y(), axis.z()), sign * angle);
                best = better(best, trial(frame.transformed(tilt)));
            }
        }
        return best;
    }

    private static Trial better(Trial known, Trial other) {
        return other.volume < (1 - WORTHWHILE) * known.volume ? other : known;
    }

    /** The frame of the smallest rectangle round the points, seen along a direction. */
    private Frame turnedAbout(Vec3 height) {
        Cancellation.check();
        Frame view = Frame.of(Vec3.ZERO, height);
        Coordinate[] flat = new Coordinate[points.size()];
        Arrays.setAll(
                flat,
                i -> new Coordinate(points.get(i).dot(view.x()), points.get(i).dot(view.y())));
        Coordinate[] corners = MinimumAreaRectangle.getMinimumRectangle(
                        new ConvexHull(flat, new GeometryFactory()).getConvexHull())
                .getCoordinates();
        if (corners.length < 2) return view;
        return Frame.of(Vec3.ZERO, height, view.vector(corners[1].x - corners[0].x, corners[1].y - corners[0].y, 0));
    }

    private Trial trial(Frame frame) {
        double volume = 1;
        for (Vec3 axis : List.of(frame.x(), frame.y(), frame.z())) {
            Range range = new Range();
            for (Vec3 point : points) range.add(point.dot(axis));
            volume *= range.interval().length();
        }
        return new Trial(frame, volume);
    }
}
