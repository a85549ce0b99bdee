package dev.facegraph.recognition.family;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.SurfacePoint;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Turns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Judges from a patch and its neighbors alone whether it is a fillet or a chamfer. */
final class Blends {
    /** A fillet turns through less than this; more is the round end of something. */
    private static final double WIDEST_ROLL = Math.toRadians(165);
    /** A blend is smaller than this share of the part. */
    private static final double LARGEST = 0.3;

    private static final double LEAST_BEVEL = Math.toRadians(9);
    private static final double LEAST_CORNER = Math.toRadians(44);
    private static final double MOST_CORNER = Math.toRadians(136);
    /** A chamfer leaves one neighbor at least this many legs wide, and the other this share of one. */
    private static final double WIDE_NEIGHBOR = 1.5;

    private static final double NARROW_NEIGHBOR = 0.2;
    private static final double EVEN_RADIUS = 0.03;
    private static final int MOST_SPRINGS = 8;

    private final Part part;
    private final Map<Patch, Optional<Blend>> known = new HashMap<>();

    Blends(Part part) {
        this.part = part;
    }

    Optional<Blend> of(Patch patch) {
        return known.computeIfAbsent(patch, this::judge);
    }

    private Optional<Blend> judge(Patch patch) {
        Optional<Blend> blend =
                switch (patch.kind()) {
                    case PLANE, CONE -> chamfer(patch);
                    case CYLINDER, TORUS -> fillet(patch);
                    case SPHERE -> ballCorner(patch);
                    case FREE -> rollingBall(patch).or(() -> chamfer(patch));
                };
        return blend.filter(found -> found.size() < LARGEST * part.size());
    }

    /** The smooth borders along which the ball rolled, as opposed to those across its path. */
    private List<Border> springs(Patch patch) {
        return patch.borders().stream()
                .filter(border -> border.smooth()
                        && (patch.isCylinder()
                                ? Math.abs(border.tangent().dot(patch.axis())) > 0.999
                                : Math.abs(border.tangent()
                                                .dot(patch.axis()
                                                        .cross(border.middle().minus(patch.origin()))
                                                        .unit()))
                                        > 0.999))
                .toList();
    }

    private Optional<Blend> fillet(Patch patch) {
        List<Border> springs = springs(patch);
        for (Border spring : springs) {
            // Of two tangent rounds that bend the same way, the tighter is the blend.
            Patch other = spring.other();
            boolean alongside = other.kind() == patch.kind() && part.tolerance().parallel(other.axis(), patch.axis());
            if (alongside && other.radius() < patch.radius() * (other.hollow() == patch.hollow() ? 0.99 : 0.5)) {
                return Optional.empty();
            }
        }
        if (springs.isEmpty() || (!patch.isCylinder() && patch.radius() > LARGEST / 2 * part.size())) {
            return Optional.empty();
        }
        Vec3 start = Collections.max(springs, Comparator.comparingDouble(Border::length))
                .middle();
        double least = 0;
        double most = 0;
        for (Border border : patch.borders()) {
            for (Vec3 point : List.of(border.start(), border.middle())) {
                least = Math.min(least, roll(patch, start, point));
                most = Math.max(most, roll(patch, start, point));
            }
        }
        double middle = (least + most) / 2;
        boolean before = springs.stream().anyMatch(spring -> roll(patch, start, spring.middle()) < middle);
        boolean after = springs.stream().anyMatch(spring -> roll(patch, start, spring.middle()) > middle);
        Uv at = patch.surface().project(start);
        Vec3 inside = patch.isCylinder()
                ? patch.surface().point(at.u() + middle, at.v())
                : patch.surface().point(at.u(), at.v() + middle);
        // A fillet that runs off a narrow face keeps one tangent edge.
        boolean rolls = (before && after)
                ? most - least < WIDEST_ROLL || !patch.isCylinder()
                : most - least < Math.toRadians(100) && patch.radius() < LARGEST / 3 * part.size();
        return rolls ? Optional.of(round(patch, !patch.hollow(), patch.radius(), inside)) : Optional.empty();
    }

    /** The angle through which the normal turns, across the blend, between two of its points. */
    private static double roll(Patch patch, Vec3 from, Vec3 to) {
        if (patch.isCylinder()) return Turns.between(patch.normal(from), patch.normal(to), patch.axis());
        return Math.IEEEremainder(
                patch.surface().project(to).v() - patch.surface().project(from).v(), Turns.FULL);
    }

    private Optional<Blend> ballCorner(Patch patch) {
        long blends = patch.borders().stream()
                .filter(border ->
                        border.smooth() && Math.abs(border.other().radius() - patch.radius()) <= part.margin())
                .map(Border::other)
                .distinct()
                .count();
        boolean joins = blends >= 2
                || patch.borders().stream()
                                .filter(Border::smooth)
                                .map(Border::other)
                                .distinct()
                                .count()
                        >= 2;
        return joins
                ? Optional.of(round(patch, !patch.hollow(), patch.radius(), part.interiorPoint(patch)))
                : Optional.empty();
    }

    private static Blend round(Patch patch, boolean convex, double radius, Vec3 at) {
        return new Blend(true, convex, radius, radius, 0, at, patch.normal(at));
    }

    /** A spline is a fillet if balls of one radius touch it all the way across, from one smooth border to another. */
    private Optional<Blend> rollingBall(Patch patch) {
        if (patch.borders().stream()
                        .filter(Border::smooth)
                        .map(Border::other)
                        .distinct()
                        .count()
                < 2) {
            return Optional.empty();
        }
        List<Border> smooth = patch.borders().stream()
                .filter(Border::smooth)
                .sorted(Comparator.comparingDouble(border -> -border.length()))
                .limit(MOST_SPRINGS)
                .toList();
        Vec3 inside = part.interiorPoint(patch);
        double radius = 1 / greatestCurvature(patch, inside);
        if (!(Math.abs(radius) < LARGEST * part.size())) return Optional.empty();
        long even = smooth.stream()
                .filter(border -> Math.abs(greatestCurvature(patch, border.middle()) * radius - 1) < 5 * EVEN_RADIUS)
                .count();
        if (even < 2) return Optional.empty();
        double exact = patch.borders().stream()
                .filter(Border::smooth)
                .mapToDouble(border -> border.other().radius())
                .filter(other -> Math.abs(other / Math.abs(radius) - 1) < EVEN_RADIUS)
                .findFirst()
                .orElse(Math.abs(radius));
        return Optional.of(round(patch, radius > 0, exact, inside));
    }

    /** The principal curvature of greater size, positive where the patch is convex. */
    private static double greatestCurvature(Patch patch, Vec3 point) {
        Surface surface = patch.surface();
        Uv at = surface.project(point);
        SurfacePoint here = surface.evaluate(at.u(), at.v());
        Vec3 normal = surface.normal(at.u(), at.v());
        double du = step(at.u(), surface.uDomain());
        double dv = step(at.v(), surface.vDomain());
        Vec3 byU = surface.normal(at.u() + du, at.v()).minus(normal).times(1 / du);
        Vec3 byV = surface.normal(at.u(), at.v() + dv).minus(normal).times(1 / dv);
        double e = here.du().dot(here.du());
        double f = here.du().dot(here.dv());
        double g = here.dv().dot(here.dv());
        double m = (byU.dot(here.dv()) + byV.dot(here.du())) / 2;
        double mean = (byU.dot(here.du()) * g - 2 * m * f + byV.dot(here.dv()) * e) / (2 * (e * g - f * f));
        double gauss = (byU.dot(here.du()) * byV.dot(here.dv()) - m * m) / (e * g - f * f);
        return (patch.faces().get(0).sameSense() ? 1 : -1)
                * (mean + Math.copySign(Math.sqrt(Math.max(0, mean * mean - gauss)), mean));
    }

    private static double step(double at, Interval domain) {
        return Double.isFinite(domain.length()) ? (at > domain.at(0.5) ? -1e-5 : 1e-5) * domain.length() : 1e-4;
    }

    private Optional<Blend> chamfer(Patch patch) {
        List<Border> bevels = new ArrayList<>();
        for (Border border : patch.borders()) {
            if (border.smooth() || (patch.isPlane() && !border.straight())) continue;
            double bend = patch.normal(border.middle()).angle(border.other().normal(border.middle()));
            if (bend > LEAST_BEVEL && bend < Math.PI / 2 - LEAST_BEVEL) bevels.add(border);
        }
        bevels.sort(Comparator.comparingDouble(border -> -border.length()));
        for (int i = 0; i < Math.min(bevels.size(), MOST_SPRINGS); i++) {
            for (int j = i + 1; j < Math.min(bevels.size(), MOST_SPRINGS); j++) {
                Optional<Blend> strip = strip(patch, bevels.get(j), bevels.get(i));
                if (strip.isPresent()) return strip;
            }
        }
        return bevels.size() == 3 && patch.borders().size() == 3 && patch.isPlane()
                ? cutCorner(patch)
                : Optional.empty();
    }

    /** Measures the cross-section between two borders that run side by side. */
    private Optional<Blend> strip(Patch patch, Border first, Border second) {
        if (first.convexity() != second.convexity() || first.other().equals(second.other())) return Optional.empty();
        Vec3 start = first.middle();
        CurveSpan facing = second.side().span();
        double along = facing.curve().project(start);
        Vec3 end = facing.curve().point(along);
        if (Math.abs(first.tangent().dot(facing.curve().derivative(along).unit()))
                < (patch.isPlane() ? 1 - 1e-6 : 0.999)) {
            return Optional.empty();
        }
        Vec3 middle = start.toward(end, 0.5);
        double width = start.distance(end);
        double alpha = patch.normal(start).angle(first.other().normal(start));
        double beta = patch.normal(end).angle(second.other().normal(end));
        double corner = first.other().normal(start).angle(second.other().normal(end));
        if (width <= part.margin()
                || corner < LEAST_CORNER
                || corner > MOST_CORNER
                || Math.abs(alpha + beta - corner) > 0.02
                || patch.surface().distance(middle) > 0.01 * width) {
            return Optional.empty();
        }
        double firstLeg = width * Math.sin(beta) / Math.sin(corner);
        double secondLeg = width * Math.sin(alpha) / Math.sin(corner);
        double firstRoom = room(first, start, start.minus(end)) / firstLeg;
        double secondRoom = room(second, end, end.minus(start)) / secondLeg;
        // An even bevel in a square inside corner is nothing else, however little it leaves of its neighbors.
        boolean filled = first.concave()
                && Math.abs(alpha - beta) + Math.abs(corner - Math.PI / 2)
                        < part.tolerance().angular();
        if (!filled
                && (Math.max(firstRoom, secondRoom) < WIDE_NEIGHBOR
                        || Math.min(firstRoom, secondRoom) < NARROW_NEIGHBOR)) {
            return Optional.empty();
        }
        return Optional.of(new Blend(
                false,
                first.convex(),
                Math.max(firstLeg, secondLeg),
                Math.min(firstLeg, secondLeg),
                Math.min(alpha, beta),
                middle,
                patch.normal(middle)));
    }

    /** How far a neighbor reaches on from its border, away from the strip. */
    private static double room(Border border, Vec3 at, Vec3 away) {
        Vec3 onward = away.across(border.other().normal(at)).unit();
        List<Vec3> points = border.other().points();
        // Measuring a face with thousands of holes for each of them would be slow, and it is wide enough.
        return points.size() > 2000
                ? Double.POSITIVE_INFINITY
                : Ranges.of(points, onward).max() - at.dot(onward);
    }

    /** A small triangle in place of a vertex. */
    private Optional<Blend> cutCorner(Patch patch) {
        List<Border> sides = patch.borders();
        if (!sides.stream()
                .allMatch(side ->
                        side.convex() && side.other().isPlane() && side.other().roughArea() > 3 * patch.roughArea())) {
            return Optional.empty();
        }
        Vec3 edge =
                sides.get(0).other().axis().cross(sides.get(1).other().axis()).unit();
        Vec3 third = sides.get(2).other().axis();
        if (Math.abs(edge.dot(third)) < 0.1) return Optional.empty();
        Vec3 apex = sides.get(0)
                .end()
                .plus(sides.get(2).start().minus(sides.get(0).end()).dot(third) / edge.dot(third), edge);
        double[] legs = sides.stream()
                .mapToDouble(side -> side.start().distance(apex))
                .sorted()
                .toArray();
        Vec3 middle = sides.get(0).start().toward(sides.get(1).middle(), 2.0 / 3);
        double angle = sides.stream()
                .mapToDouble(side -> patch.axis().angle(side.other().axis()))
                .min()
                .orElseThrow();
        return Optional.of(new Blend(false, true, legs[2], legs[0], angle, middle, patch.axis()));
    }
}
