package dev.facegraph.recognition.breaks;

import dev.facegraph.geometry.Curve;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Slants;
import dev.facegraph.recognition.part.Turns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Judges from a patch and its neighbors alone whether a ball rolled it. */
final class Fillets {
    /** A fillet turns through less than this; more is the round end of something. */
    private static final double WIDEST_ROLL = Math.toRadians(150);

    /** A round below this share of the part is slight. */
    private static final double SLIGHT = 0.025;

    private static final double LEAST_ROLL = Math.toRadians(2);

    /** A fillet that runs off a narrow face keeps one tangent edge, and turns through less than this. */
    private static final double WIDEST_ONE_SIDED_ROLL = Math.toRadians(100);

    /** Such a fillet is smaller than this share of the part. */
    private static final double LARGEST_ONE_SIDED = 0.1;

    /** A fillet runs beside a round of the opposite sense only if that is at least this share of its radius. */
    private static final double LEAST_OPPOSITE_RADIUS = 0.5;

    /** A spline's radius is estimated to within this share. */
    private static final double ESTIMATED = 0.03;

    /** At its edges, where it was trimmed, to within this share. */
    private static final double ESTIMATED_AT_EDGES = 0.15;

    /** The normal turns along a flank by less than this share of what it does across the fillet. */
    private static final double FLANK_TURN = 0.8;

    /** Only this many of a spline's longest borders are measured. */
    private static final int MOST_MEASURED = 8;

    private final Part part;

    Fillets(Part part) {
        this.part = part;
    }

    Optional<EdgeBreak> of(Patch patch) {
        return switch (patch.kind()) {
            case CYLINDER, TORUS -> swept(patch);
            case SPHERE -> ballCorner(patch);
            case FREE -> spline(patch);
            case PLANE, CONE -> Optional.empty();
        };
    }

    private Optional<EdgeBreak> swept(Patch patch) {
        List<Border> flanks = new ArrayList<>();
        for (Border border : patch.borders()) {
            if (border.smooth() && isAlongRun(patch, border)) flanks.add(border);
        }
        if (flanks.isEmpty()
                || flanks.stream().anyMatch(flank -> isTighter(flank.other(), patch))
                || (!patch.isCylinder() && patch.radius() > EdgeBreak.LARGEST / 2 * part.size())) {
            return Optional.empty();
        }
        Vec3 start = Collections.max(flanks, Comparator.comparingDouble(Border::length))
                .middle();
        double least = 0;
        double most = 0;
        for (Border border : patch.borders()) {
            for (Vec3 point : List.of(border.start(), border.middle())) {
                double roll = roll(patch, start, point);
                least = Math.min(least, roll);
                most = Math.max(most, roll);
            }
        }
        double middle = (least + most) / 2;
        boolean before = flanks.stream().anyMatch(flank -> roll(patch, start, flank.middle()) < middle);
        boolean after = flanks.stream().anyMatch(flank -> roll(patch, start, flank.middle()) > middle);
        boolean rolls = (before && after)
                ? most - least < WIDEST_ROLL || !patch.isCylinder()
                : most - least < WIDEST_ONE_SIDED_ROLL && patch.radius() < LARGEST_ONE_SIDED * part.size();
        if (!rolls) return Optional.empty();
        Uv at = patch.surface().project(start);
        Vec3 inside = patch.isCylinder()
                ? patch.surface().point(at.u() + middle, at.v())
                : patch.surface().point(at.u(), at.v() + middle);
        return Optional.of(EdgeBreak.fillet(patch, !patch.hollow(), patch.radius(), inside, flanks));
    }

    private static boolean isAlongRun(Patch patch, Border border) {
        Vec3 run = patch.isCylinder()
                ? patch.axis()
                : patch.axis().cross(border.middle().minus(patch.origin())).unit();
        return Math.abs(border.tangent().dot(run)) > Slants.SAME_WAY;
    }

    /** Of two tangent rounds side by side, the tighter is the fillet. */
    private boolean isTighter(Patch other, Patch patch) {
        double limit = other.hollow() == patch.hollow()
                ? patch.radius() - part.margin()
                : LEAST_OPPOSITE_RADIUS * patch.radius();
        return other.kind() == patch.kind()
                && part.tolerance().parallel(other.axis(), patch.axis())
                && other.radius() < limit;
    }

    /** The angle through which the normal turns, across the fillet, between two of its points. */
    private static double roll(Patch patch, Vec3 from, Vec3 to) {
        if (patch.isCylinder()) return Turns.between(patch.normal(from), patch.normal(to), patch.axis());
        return Math.IEEEremainder(
                patch.surface().project(to).v() - patch.surface().project(from).v(), Turns.FULL);
    }

    private static long tangentNeighbors(Patch patch) {
        return patch.borders().stream()
                .filter(Border::smooth)
                .map(Border::other)
                .distinct()
                .count();
    }

    private Optional<EdgeBreak> ballCorner(Patch patch) {
        return tangentNeighbors(patch) < 2
                ? Optional.empty()
                : Optional.of(
                        EdgeBreak.fillet(patch, !patch.hollow(), patch.radius(), part.interiorPoint(patch), List.of()));
    }

    /** A spline is a fillet if balls of one radius touch it all the way across, from one smooth border to another. */
    private Optional<EdgeBreak> spline(Patch patch) {

        if (tangentNeighbors(patch) == 0 || patch.rims().size() > 2) return Optional.empty();
        Vec3 inside = part.interiorPoint(patch);
        double curvature = Curvature.greatest(patch, inside);
        double estimate = 1 / Math.abs(curvature);
        if (!(estimate < EdgeBreak.LARGEST * part.size())) return Optional.empty();
        List<Border> smooth = patch.borders().stream()
                .filter(Border::smooth)
                .sorted(Comparator.comparingDouble(border -> -border.length()))
                .toList();
        long even = smooth.stream()
                .limit(MOST_MEASURED)
                .filter(border ->
                        Math.abs(Curvature.greatest(patch, border.middle()) / curvature - 1) < ESTIMATED_AT_EDGES)
                .limit(2)
                .count();
        // A slight round may have lost a flank to a cut; a large one has to show both.
        boolean slight = estimate < SLIGHT * part.size();
        if (even < (slight ? 1 : 2)) return Optional.empty();
        List<Border> flanks = smooth.stream()
                .filter(border -> isFlank(patch, border, estimate))
                .toList();
        if (!slight && (tangentNeighbors(patch) < 2 || !rollsLikeFillet(flanks, estimate))) return Optional.empty();
        double radius = smooth.stream()
                .mapToDouble(border -> border.other().radius())
                .filter(other -> Math.abs(other / estimate - 1) < ESTIMATED)
                .findFirst()
                .orElseGet(() -> ballRadius(flanks, estimate));
        return Optional.of(EdgeBreak.fillet(patch, curvature > 0, radius, inside, flanks));
    }

    /** Across a fillet the normal turns as on an arc of its radius, but not right around. */
    private static boolean rollsLikeFillet(List<Border> flanks, double radius) {
        if (flanks.isEmpty()) return true;
        Border first = flanks.get(0);
        Vec3 normal = first.other().normal(first.middle());
        return flanks.stream()
                .filter(flank -> !flank.other().equals(first.other()))
                .limit(MOST_MEASURED)
                .anyMatch(flank -> {
                    Curve curve = flank.side().span().curve();
                    Vec3 across = curve.point(curve.project(first.middle()));
                    double roll = flank.other().normal(across).angle(normal);
                    double chord = 2 * radius * Math.sin(roll / 2);
                    return roll > LEAST_ROLL
                            && roll < WIDEST_ROLL
                            && Math.abs(across.distance(first.middle()) - chord) <= ESTIMATED_AT_EDGES * chord;
                });
    }

    private static boolean isFlank(Patch patch, Border border, double radius) {
        Patch simpler = border.other().kind() == Patch.Kind.FREE ? patch : border.other();
        Vec3 next = border.straight()
                ? border.end()
                : border.points().get(border.points().size() / 2 - 1);
        double turn = simpler.normal(border.middle()).angle(simpler.normal(next));
        return turn * radius < FLANK_TURN * border.middle().distance(next);
    }

    /** The supports are exact where the spline only approximates: the radius of the ball that touches two of them. */
    private static double ballRadius(List<Border> flanks, double estimate) {
        if (flanks.size() < 2) return estimate;
        Border first = flanks.get(0);
        Optional<Patch> opposite = flanks.stream()
                .map(Border::other)
                .filter(other -> !other.equals(first.other()))
                .findFirst();
        if (opposite.isEmpty()) return estimate;
        Vec3 normal = first.other().normal(first.middle());
        Surface surface = opposite.get().surface();
        for (Vec3 way : List.of(normal, normal.negate())) {
            double low = (1 - ESTIMATED) * estimate;
            double high = (1 + ESTIMATED) * estimate;
            double atLow = surface.distance(first.middle().plus(low, way)) - low;
            double atHigh = surface.distance(first.middle().plus(high, way)) - high;
            if (atLow * atHigh < 0) return low + (high - low) * atLow / (atLow - atHigh);
        }
        return estimate;
    }
}
