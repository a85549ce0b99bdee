package dev.facegraph.recognition.survey;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Spindle;
import dev.facegraph.recognition.part.Turns;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the troughs about an axis of the sharp part. */
final class Troughs {
    /** A flank leans at least this much toward the other, as a sine. */
    private static final double FLANK = 0.2;

    /** A trough is narrower than this share of the diameter that it is cut in; a wider one is a neck or a chamber. */
    private static final double WIDEST = 0.6;

    /** A flank more than this many times as high as the other is a shoulder, with a relief beside it. */
    private static final double SHOULDER = 2;

    private Troughs() {}

    static List<Trough> on(Part part, Spindle spindle) {
        if (spindle.patches().size() < 2) return List.of();
        Set<Patch> revolved = new LinkedHashSet<>();
        for (Patch patch : spindle.patches()) {
            if (patch.kind() != Patch.Kind.TORUS || patch.hollow()) revolved.add(patch);
            for (Border border : patch.borders()) {
                if (border.other().isPlane() && !border.convex() && spindle.circles(border, part)) {
                    revolved.add(border.other());
                }
            }
        }
        List<List<Patch>> pieces =
                Groups.connected(revolved, (patch, border) -> !border.convex() && spindle.circles(border, part));
        return sideBySide(part, spindle, pieces).stream()
                .flatMap(patches -> measure(part, spindle, patches).stream())
                .toList();
    }

    /** Joins the pieces into which keyways and flats have cut one trough. */
    private static List<List<Patch>> sideBySide(Part part, Spindle spindle, List<List<Patch>> troughs) {
        List<List<Patch>> joined = new ArrayList<>();
        for (List<Patch> trough : troughs) {
            Optional<Patch> round =
                    trough.stream().filter(patch -> !patch.isPlane()).findFirst();
            joined.stream()
                    .filter(known -> round.isPresent()
                            && known.stream()
                                    .anyMatch(patch -> part.sameSurface(patch, round.get())
                                            && Ranges.overlap(spindle.heights(patch), spindle.heights(round.get()))
                                                    > part.margin()))
                    .findFirst()
                    .ifPresentOrElse(known -> known.addAll(trough), () -> joined.add(trough));
        }
        return joined;
    }

    private static Optional<Trough> measure(Part part, Spindle spindle, List<Patch> trough) {
        List<Patch> round = trough.stream().filter(patch -> !patch.isPlane()).toList();
        if (round.isEmpty() || Turns.covered(round, spindle.axis()) < Turns.OVER_HALF) return Optional.empty();
        int side = spindle.facing(round.get(0)).u() > 0 ? 1 : -1;
        if (round.stream().anyMatch(patch -> side * spindle.facing(patch).u() <= 0)) return Optional.empty();
        Interval heights =
                trough.stream().map(spindle::heights).reduce(Ranges::union).orElseThrow();
        double floor = round.stream()
                .mapToDouble(patch -> deepest(spindle, patch, side))
                .min()
                .orElseThrow();
        double lip = Math.min(
                lip(part, spindle, trough, heights.min(), 1, side),
                lip(part, spindle, trough, heights.max(), -1, side));
        if (!(lip > floor + part.margin()) || heights.length() > WIDEST * 2 * Math.abs(lip)) return Optional.empty();
        List<Patch> own = trough.stream()
                .filter(patch -> !patch.isPlane()
                        || highest(spindle, patch, side) - floor <= SHOULDER * (lip - floor) + part.margin())
                .toList();
        Interval radii =
                new Interval(Math.min(Math.abs(floor), Math.abs(lip)), Math.max(Math.abs(floor), Math.abs(lip)));
        return Optional.of(new Trough(own, heights, radii, side > 0));
    }

    /** Radii are taken times {@code side}, so that less is deeper on a shaft and in a bore alike. */
    private static double deepest(Spindle spindle, Patch patch, int side) {
        if (patch.surface() instanceof Torus torus
                && spindle.heights(patch).clamp(spindle.axis().project(patch.origin()))
                        == spindle.axis().project(patch.origin())) {
            return side * torus.majorRadius() - torus.minorRadius();
        }
        return -highest(spindle, patch, -side);
    }

    private static double highest(Spindle spindle, Patch patch, int side) {
        return side > 0 ? spindle.radii(patch).max() : -spindle.radii(patch).min();
    }

    /** The radius of the land at one end of the trough, or NaN if no flank rises to one there. */
    private static double lip(Part part, Spindle spindle, List<Patch> trough, double height, int inward, int side) {
        double lip = Double.NaN;
        for (Patch flank : trough) {

            for (Border border : flank.borders()) {
                Vec3 at = border.middle();
                if (trough.contains(border.other())
                        || border.concave()
                        || !spindle.circles(border, part)
                        || !part.same(spindle.height(at), height)
                        || inward * flank.normal(at).dot(spindle.direction()) < FLANK) {
                    continue;
                }
                double radius = side * spindle.axis().distance(at);
                if (!(radius <= lip)) lip = radius;
            }
        }
        return lip;
    }
}
