package dev.facegraph.hierarchy.internal;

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
final class Seams {
    private static final int SPARE_ANGLES = 12;
    private static final int VERTICES_TRIED = 8;

    /** A seam keeps this many slacks away from the vertices that it does not end at. */
    private static final double CLEARANCE = 100;

    private final Map<Node, List<Ring>> faces;
    private final Names names;
    private final double slack;
    private final Map<Arc, List<Arc>> halves = new HashMap<>();

    /** Where a meridian crosses a loop: at a share of an edge, which is 0 or 1 at a vertex. */
    private record Crossing(Arc arc, double share) {
        boolean cuts() {
            return share > 0 && share < 1;
        }
    }

    private Seams(Map<Node, List<Ring>> faces, Names names, double slack) {
        this.faces = faces;
        this.names = names;
        this.slack = slack;
    }

    /** Changes the rings in the map, and splits edges where a seam has no vertex to end at. */
    static void add(Map<Node, List<Ring>> faces, Names names, double slack) {
        Seams seams = new Seams(faces, names, slack);
        for (Node node : List.copyOf(faces.keySet())) {
            Cancellation.check();
            axisOf(node.sheet.surface).ifPresent(axis -> seams.addTo(node, axis));
        }
        if (!seams.halves.isEmpty()) faces.values().forEach(rings -> rings.replaceAll(seams::current));
    }

    private static Optional<Frame> axisOf(Surface surface) {
        if (surface instanceof Cylinder cylinder) return Optional.of(cylinder.frame());
        if (surface instanceof Cone cone) return Optional.of(cone.frame());
        if (surface instanceof Sphere sphere) return Optional.of(sphere.frame());
        return surface instanceof Torus torus ? Optional.of(torus.frame()) : Optional.empty();
    }

    private void addTo(Node node, Frame axis) {
        List<Ring> rings = Objects.requireNonNull(faces.get(node));
        if (rings.stream().noneMatch(ring -> ring.order == Ring.HEALED_BOUND)
                || rings.stream().anyMatch(ring -> ring.lone != null)) {
            return;
        }
        rings.replaceAll(this::current);
        List<Ring> rims =
                new ArrayList<>(rings.stream().filter(ring -> !ring.hole).toList());
        Course.Kind first = Course.of(node.sheet, rims.get(0).sides).kind();
        if (first == Course.Kind.OUTER || (rims.size() == 1 && !(node.sheet.surface instanceof Cone))) return;
        if (first == Course.Kind.HEAD) Collections.reverse(rims);
        directions(rims, axis).stream()
                .filter(out -> rings.stream()
                        .allMatch(ring -> crossings(ring, axis, out).size() == (ring.hole ? 0 : 1)))
                .min(Comparator.comparingLong(out -> rims.stream()
                        .filter(rim -> crossings(rim, axis, out).get(0).cuts())
                        .count()))
                .ifPresent(out -> {
                    rings.removeAll(rims);
                    rings.add(seamed(node, rims, axis, out));
                });
    }

    /** The ways out from the axis that are worth trying: through vertices first. */
    private static List<Vec3> directions(List<Ring> rims, Frame axis) {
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
    private List<Crossing> crossings(Ring ring, Frame axis, Vec3 out) {
        Sheet meridian = new Sheet(Plane.of(axis.origin(), axis.z().cross(out)), true, null);
        Predicate<Vec3> ahead = point -> point.minus(axis.origin()).dot(out) > 0;
        List<Crossing> crossings = new ArrayList<>();
        for (Side side : ring.sides) {
            Vec3 start = side.start().point;
            if (ahead.test(start) && meridian.holds(start, CLEARANCE * slack)) {
                crossings.add(new Crossing(side.arc(), side.forward() ? 0 : 1));
                if (!meridian.holds(start, slack / 2)) crossings.add(crossings.get(0));
            }
            Arc arc = side.arc();
            for (double share : Contacts.of(arc.span, meridian, slack).shares()) {
                Vec3 point = arc.span.point(share);
                double room = Math.min(point.distance(arc.start.point), point.distance(arc.end.point));
                if (ahead.test(point) && room > CLEARANCE * slack) crossings.add(new Crossing(arc, share));
            }
        }
        return crossings;
    }

    /** The one loop that runs round the foot, up the seam, round the head or the apex, and down again. */
    private Ring seamed(Node node, List<Ring> rims, Frame axis, Vec3 out) {
        List<Joint> joints = rims.stream()
                .map(rim -> jointAt(crossings(rim, axis, out).get(0)))
                .toList();
        Joint from = joints.get(0);
        Joint to = rims.size() > 1 ? joints.get(1) : new Joint(names.next('v'), ((Cone) node.sheet.surface).apex());
        Side seam = new Side(
                new Arc(names.next('e'), from, to, meridian(node.sheet.surface, axis, out, from.point, to.point)),
                true);
        List<Side> loop = startingAt(from, current(rims.get(0)).sides);
        loop.add(seam);
        if (rims.size() > 1) loop.addAll(startingAt(to, current(rims.get(1)).sides));
        loop.add(seam.twin());
        return new Ring(node, loop, null, false, Ring.HEALED_BOUND);
    }

    private static CurveSpan meridian(Surface surface, Frame axis, Vec3 out, Vec3 from, Vec3 to) {
        if (surface instanceof Cylinder || surface instanceof Cone) return CurveSpan.segment(from, to);
        Vec3 center = axis.origin().plus(surface instanceof Torus torus ? torus.majorRadius() : 0, out);
        double radius = surface instanceof Torus torus ? torus.minorRadius() : ((Sphere) surface).radius();
        return CurveSpan.between(new Circle(Frame.of(center, out.cross(axis.z()), out), radius), from, to, true);
    }

    private Joint jointAt(Crossing crossing) {
        Arc arc = crossing.arc;
        if (!crossing.cuts()) return crossing.share == 0 ? arc.start : arc.end;
        CurveSpan span = arc.span;
        double at = span.parameter(crossing.share);
        Joint joint = new Joint(names.next('v'), span.point(crossing.share));
        halves.put(
                arc,
                List.of(
                        new Arc(arc.name, arc.start, joint, new CurveSpan(span.curve(), span.from(), at)),
                        new Arc(names.next('e'), joint, arc.end, new CurveSpan(span.curve(), at, span.to()))));
        return joint;
    }

    private static List<Side> startingAt(Joint joint, List<Side> loop) {
        List<Side> turned = new ArrayList<>(loop);
        Collections.rotate(turned, -loop.stream().map(Side::start).toList().indexOf(joint));
        return turned;
    }

    /** The ring with the halves of those of its edges that have been split. */
    private Ring current(Ring ring) {
        if (ring.sides.stream().noneMatch(side -> halves.containsKey(side.arc()))) return ring;
        List<Side> sides = new ArrayList<>();
        for (Side side : ring.sides) {
            List<Side> pieces = halves.getOrDefault(side.arc(), List.of(side.arc())).stream()
                    .map(arc -> new Side(arc, true))
                    .toList();
            sides.addAll(side.forward() ? pieces : Side.reversed(pieces));
        }
        return current(new Ring(ring.node, sides, null, ring.hole, ring.order));
    }
}
