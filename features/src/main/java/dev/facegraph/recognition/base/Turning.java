package dev.facegraph.recognition.base;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.BaseShape;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells whether a part's envelope is revolved. */
final class Turning {
    /** The outermost diameter runs round at least this far, in radians, whatever was milled on it. */
    private static final double LEAST_SWEEP = 0.4 * Turns.FULL;

    private static final double OVER_HALF = 0.53 * Turns.FULL;
    /** The lathe made at least this share of the outside; a hub with arms is not a turned part. */
    private static final double LEAST_TURNED = 0.3;

    private static final double FACING = 1e-3;

    private Turning() {}

    static Optional<Base> find(Part part, List<Spindle> spindles, List<Patch> body) {
        Set<Patch> inBody = new HashSet<>(body);
        for (Spindle spindle : spindles) {
            if (spindle.patches().stream().anyMatch(patch -> !patch.hollow() && inBody.contains(patch))
                    && envelops(part, spindle, body)) {
                Set<Patch> turned = outside(part, spindle);
                if (Base.area(turned)
                        < LEAST_TURNED
                                * Base.area(part.patches().stream()
                                        .filter(patch -> !patch.hollow())
                                        .toList())) {
                    continue;
                }
                turned.addAll(ends(part, spindle));
                Stock stock = Stock.around(part, turned, spindle.frame());
                return Optional.of(new Base(BaseShape.Kind.TURNED, stock, Set.of(), turned, spindle));
            }
        }
        return Optional.empty();
    }

    private static boolean envelops(Part part, Spindle spindle, List<Patch> body) {
        List<Patch> outward = spindle.patches().stream()
                .filter(patch -> spindle.facing(patch).u() > FACING)
                .toList();
        double radius = outward.stream()
                .mapToDouble(patch -> reach(part, spindle, patch))
                .max()
                .orElse(0);
        for (Patch patch : body) {
            for (Vec3 point : patch.points()) {
                if (spindle.axis().distance(point) > radius + part.margin()) return false;
            }
        }
        List<Patch> outermost = outward.stream()
                .filter(patch -> reach(part, spindle, patch) >= radius - part.margin())
                .toList();
        return Turns.covered(outermost, spindle.axis()) >= (outermost.size() > 1 ? LEAST_SWEEP : OVER_HALF);
    }

    /** The greatest radius, which on a torus may lie between its rims. */
    private static double reach(Part part, Spindle spindle, Patch patch) {
        if (patch.surface() instanceof Torus torus
                && !patch.hollow()
                && Ranges.overlap(
                                Ranges.from(
                                        patch.origin(),
                                        spindle.direction(),
                                        part.extent(List.of(patch), spindle.direction())),
                                new Interval(0, 0))
                        >= 0) {
            return torus.majorRadius() + torus.minorRadius();
        }
        return spindle.radii(patch).max();
    }

    /** The revolved patches that face away from the axis and are not inside a bore, with their shoulders and ends. */
    private static Set<Patch> outside(Part part, Spindle spindle) {
        Set<Patch> turned = new LinkedHashSet<>();
        for (Patch patch : spindle.patches()) {
            if (spindle.facing(patch).u() > FACING) turned.add(patch);
        }
        Deque<Patch> pending = new ArrayDeque<>(turned);
        while (!pending.isEmpty()) {
            for (Border border : pending.remove().borders()) {
                Patch other = border.other();
                boolean joins = !turned.contains(other)
                        && spindle.circles(border, part)
                        && spindle.turns(other, part)
                        && (other.isPlane()
                                ? isShoulder(spindle, other, part)
                                : !other.isCylinder()
                                        && spindle.facing(other).u() > -0.5
                                        && !(other.hollow() && other.kind() == Patch.Kind.CONE));
                if (joins && turned.add(other)) pending.add(other);
            }
        }
        return turned;
    }

    /** The faced ends, which touch nothing round where a hexagon or a square was milled on them. */
    private static List<Patch> ends(Part part, Spindle spindle) {
        Interval whole = Ranges.over(part.patches(), spindle.direction());
        Frame frame = spindle.frame();
        return part.patches().stream()
                .filter(patch -> patch.isPlane() && spindle.turns(patch, part))
                .filter(plane -> Math.abs(plane.range(spindle.direction()).min()
                                - (plane.axis().dot(spindle.direction()) > 0 ? whole.max() : whole.min()))
                        <= part.margin())
                .filter(plane -> Stream.of(frame.x(), frame.y())
                        .allMatch(across -> Math.abs(plane.range(across).at(0.5)
                                        - frame.origin().dot(across))
                                <= plane.range(across).length() / 10))
                .toList();
    }

    /** The floor of a milled cut also meets the round faces in arcs, but rises to a wall that is not revolved. */
    private static boolean isShoulder(Spindle spindle, Patch plane, Part part) {
        if (plane.outerBorders().stream().noneMatch(border -> border.concave() && !spindle.circles(border, part))) {
            return true;
        }
        List<Border> arcs = plane.borders().stream()
                .filter(border -> spindle.circles(border, part))
                .toList();
        return !arcs.stream().allMatch(Border::convex)
                && Turns.covered(arcs.stream().map(Border::other).toList(), spindle.axis()) > OVER_HALF;
    }
}
