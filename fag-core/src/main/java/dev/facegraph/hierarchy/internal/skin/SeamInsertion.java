package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives a seam to each healed face that goes round an axis. Healing is simpler without seams, and the solid is valid
 * without them; but a reader of STEP that needs one cuts its own, and may spoil the face in doing so.
 */
final class SeamInsertion {
    private static final int SPARE_ANGLES = 12;
    private static final int VERTICES_TRIED = 8;

    /** A seam keeps this many slacks away from the vertices that it does not end at. */
    private static final double CLEARANCE = 100;

    private final Map<SkinFace, List<SkinLoop>> faces;
    private final FreshNames names;
    private final double slack;
    private final Map<SkinEdge, List<SkinEdge>> halves = new HashMap<>();

    /** Where a meridian crosses a loop: at a share of an edge, which is 0 or 1 at a vertex. */
    private record Crossing(SkinEdge edge, double share) {
        boolean cuts() {
            return share > 0 && share < 1;
        }
    }

    private SeamInsertion(Map<SkinFace, List<SkinLoop>> faces, FreshNames names, double slack) {
        this.faces = faces;
        this.names = names;
        this.slack = slack;
    }

    /** Changes the loops in the map, and splits edges where a seam has no vertex to end at. */
    static void add(Map<SkinFace, List<SkinLoop>> faces, FreshNames names, double slack) {
        SeamInsertion seams = new SeamInsertion(faces, names, slack);
        for (SkinFace face : List.copyOf(faces.keySet())) {
            Cancellation.check();
            axisOf(face.surface.geometry).ifPresent(axis -> seams.addTo(face, axis));
        }
        if (!seams.halves.isEmpty()) faces.values().forEach(loops -> loops.replaceAll(seams::current));
    }

    private static Optional<Frame> axisOf(Surface surface) {
        if (surface instanceof Cylinder cylinder) return Optional.of(cylinder.frame());
        if (surface instanceof Cone cone) return Optional.of(cone.frame());
        if (surface instanceof Sphere sphere) return Optional.of(sphere.frame());
        return surface instanceof Torus torus ? Optional.of(torus.frame()) : Optional.empty();
    }

    private void addTo(SkinFace face, Frame axis) {
        List<SkinLoop> loops = Objects.requireNonNull(faces.get(face));
        if (loops.stream().noneMatch(loop -> loop.order == SkinLoop.HEALED_BOUND)
                || loops.stream().anyMatch(loop -> loop.lone != null)) {
            return;
        }
        loops.replaceAll(this::current);
        List<SkinLoop> rims =
                new ArrayList<>(loops.stream().filter(loop -> !loop.hole).toList());
        LoopWinding.Kind first = LoopWinding.of(face.surface, rims.get(0).sides).kind();
        if (first == LoopWinding.Kind.OUTER || (rims.size() == 1 && !(face.surface.geometry instanceof Cone))) return;
        if (first == LoopWinding.Kind.HEAD) Collections.reverse(rims);
        directions(rims, axis).stream()
                .filter(out -> loops.stream()
                        .allMatch(loop -> crossings(loop, axis, out).size() == (loop.hole ? 0 : 1)))
                .min(Comparator.comparingLong(out -> rims.stream()
                        .filter(rim -> crossings(rim, axis, out).get(0).cuts())
                        .count()))
                .ifPresent(out -> {
                    loops.removeAll(rims);
                    loops.add(seamed(face, rims, axis, out));
                });
    }

    /** The ways out from the axis that are worth trying: through vertices first. */
    private static List<Vec3> directions(List<SkinLoop> rims, Frame axis) {
        Stream<Vec3> throughVertices = rims.stream()
                .flatMap(rim -> rim.sides.stream().limit(VERTICES_TRIED))
                .map(side ->
                        side.start().point.minus(axis.origin()).across(axis.z()).unit());
        Stream<Vec3> others = IntStream.range(0, SPARE_ANGLES)
                .mapToDouble(i -> 2 * Math.PI * (i + 0.37) / SPARE_ANGLES)
                .mapToObj(angle -> axis.vector(Math.cos(angle), Math.sin(angle), 0));
        return Stream.concat(throughVertices, others)
                .filter(out -> out.length() > 0)
                .toList();
    }

    /** A crossing too close to a vertex is listed twice, which rules the meridian out. */
    private List<Crossing> crossings(SkinLoop loop, Frame axis, Vec3 out) {
        OrientedSurface meridian =
                new OrientedSurface(Plane.of(axis.origin(), axis.z().cross(out)), true, null);
        Predicate<Vec3> ahead = point -> point.minus(axis.origin()).dot(out) > 0;
        List<Crossing> crossings = new ArrayList<>();
        for (SkinHalfEdge side : loop.sides) {
            Vec3 start = side.start().point;
            if (ahead.test(start) && meridian.holds(start, CLEARANCE * slack)) {
                crossings.add(new Crossing(side.edge(), side.forward() ? 0 : 1));
                if (!meridian.holds(start, slack / 2)) crossings.add(crossings.get(0));
            }
            SkinEdge edge = side.edge();
            for (double share : SurfaceContacts.of(edge.span, meridian, slack).shares()) {
                Vec3 point = edge.span.point(share);
                double room = Math.min(point.distance(edge.start.point), point.distance(edge.end.point));
                if (ahead.test(point) && room > CLEARANCE * slack) crossings.add(new Crossing(edge, share));
            }
        }
        return crossings;
    }

    /** The one loop that runs round the foot, up the seam, round the head or the apex, and down again. */
    private SkinLoop seamed(SkinFace face, List<SkinLoop> rims, Frame axis, Vec3 out) {
        List<SkinVertex> vertices = rims.stream()
                .map(rim -> vertexAt(crossings(rim, axis, out).get(0)))
                .toList();
        SkinVertex from = vertices.get(0);
        SkinVertex to = rims.size() > 1
                ? vertices.get(1)
                : new SkinVertex(names.next('v'), ((Cone) face.surface.geometry).apex());
        SkinHalfEdge seam = new SkinHalfEdge(
                new SkinEdge(
                        names.next('e'), from, to, meridian(face.surface.geometry, axis, out, from.point, to.point)),
                true);
        List<SkinHalfEdge> sides = startingAt(from, current(rims.get(0)).sides);
        sides.add(seam);
        if (rims.size() > 1) sides.addAll(startingAt(to, current(rims.get(1)).sides));
        sides.add(seam.twin());
        return new SkinLoop(face, sides, null, false, SkinLoop.HEALED_BOUND);
    }

    private static CurveSpan meridian(Surface surface, Frame axis, Vec3 out, Vec3 from, Vec3 to) {
        if (surface instanceof Cylinder || surface instanceof Cone) return CurveSpan.segment(from, to);
        Vec3 center = axis.origin().plus(surface instanceof Torus torus ? torus.majorRadius() : 0, out);
        double radius = surface instanceof Torus torus ? torus.minorRadius() : ((Sphere) surface).radius();
        return CurveSpan.between(new Circle(Frame.of(center, out.cross(axis.z()), out), radius), from, to, true);
    }

    private SkinVertex vertexAt(Crossing crossing) {
        SkinEdge edge = crossing.edge;
        if (!crossing.cuts()) return crossing.share == 0 ? edge.start : edge.end;
        CurveSpan span = edge.span;
        double at = span.parameter(crossing.share);
        SkinVertex vertex = new SkinVertex(names.next('v'), span.point(crossing.share));
        halves.put(
                edge,
                List.of(
                        new SkinEdge(edge.name, edge.start, vertex, new CurveSpan(span.curve(), span.from(), at)),
                        new SkinEdge(names.next('e'), vertex, edge.end, new CurveSpan(span.curve(), at, span.to()))));
        return vertex;
    }

    private static List<SkinHalfEdge> startingAt(SkinVertex vertex, List<SkinHalfEdge> loop) {
        List<SkinHalfEdge> turned = new ArrayList<>(loop);
        Collections.rotate(
                turned, -loop.stream().map(SkinHalfEdge::start).toList().indexOf(vertex));
        return turned;
    }

    /** The loop with the halves of those of its edges that have been split. */
    private SkinLoop current(SkinLoop loop) {
        if (loop.sides.stream().noneMatch(side -> halves.containsKey(side.edge()))) return loop;
        List<SkinHalfEdge> sides = new ArrayList<>();
        for (SkinHalfEdge side : loop.sides) {
            List<SkinHalfEdge> pieces = halves.getOrDefault(side.edge(), List.of(side.edge())).stream()
                    .map(edge -> new SkinHalfEdge(edge, true))
                    .toList();
            sides.addAll(side.forward() ? pieces : SkinHalfEdge.reversed(pieces));
        }
        return current(new SkinLoop(loop.face, sides, null, loop.hole, loop.order));
    }
}
