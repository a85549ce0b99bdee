package dev.facegraph.recognition.family.general;

import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Profile;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Turns;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Measures the outline of a pocket or a passage as a drawing would dimension it. */
final class RecessOutlines {
    /** A corner relief is at most this share of the recess's width across. */
    private static final double LARGEST_RELIEF = 0.5;

    private RecessOutlines() {}

    /** Sets the profile and the sizes, and returns the outline's box. The walls are as drawn, with their radii. */
    static Footprint measure(Part part, List<Patch> walls, Vec3 up, Details.Builder details) {
        Optional<Footprint> relieved = withoutReliefs(part, walls, up);
        Footprint print = relieved.orElseGet(() -> Footprint.of(part, walls, up));
        print.measure(details);
        if (relieved.isPresent()) {
            details.dimension(
                    Dimension.RELIEF_DIAMETER,
                    2 * walls.stream().mapToDouble(Patch::radius).max().orElseThrow());
        } else if (print.profile() == Profile.GENERAL) {
            measureCurved(part, walls, up, details);
        }
        return print;
    }

    /** The standard outline that is left when the small rounds cut into its corners are taken away. */
    static Optional<Footprint> withoutReliefs(Part part, List<Patch> walls, Vec3 up) {
        List<Patch> planes = walls.stream().filter(Patch::isPlane).toList();
        List<Patch> reliefs = walls.stream().filter(wall -> !wall.isPlane()).toList();
        boolean relieved = planes.size() > 2
                && reliefs.size() > 1
                && reliefs.stream()
                        .allMatch(relief -> relief.isCylinder()
                                && relief.hollow()
                                && part.same(relief.radius(), reliefs.get(0).radius())
                                && relief.borders().stream()
                                        .anyMatch(border -> border.convex() && planes.contains(border.other())));
        if (!relieved) return Optional.empty();
        Footprint print = Footprint.of(part, planes, up);
        return print.profile() != Profile.GENERAL && 2 * reliefs.get(0).radius() <= LARGEST_RELIEF * print.width()
                ? Optional.of(print)
                : Optional.empty();
    }

    /** Two concentric walls that are longer than they are apart, with only the two ends besides. */
    private static void measureCurved(Part part, List<Patch> walls, Vec3 up, Details.Builder details) {
        Optional<Patch> found = walls.stream()
                .filter(wall -> wall.isCylinder() && wall.hollow())
                .max(Comparator.comparingDouble(Patch::radius));
        if (found.isEmpty()) return;
        Patch outer = found.get();
        Line axis = new Line(outer.origin(), up);
        walls.stream()
                .filter(wall -> wall.isCylinder() && !wall.hollow() && axis.distance(wall.origin()) <= part.margin())
                .findFirst()
                .ifPresent(inner -> {
                    double width = outer.radius() - inner.radius();
                    double radius = inner.radius() + width / 2;
                    List<Patch> ends = walls.stream()
                            .filter(wall -> !part.sameSurface(outer, wall) && !part.sameSurface(inner, wall))
                            .toList();
                    boolean roundEnds =
                            ends.stream().allMatch(end -> end.isCylinder() && part.same(end.radius(), width / 2));
                    double angle = Turns.spanned(roundEnds ? List.of(outer) : walls, axis);
                    boolean plain = roundEnds
                            || ends.stream()
                                            .filter(end -> !end.hollow() || end.radius() > width / 2)
                                            .count()
                                    <= 2;
                    if (!plain || width <= 0 || (!roundEnds && angle * radius < 2 * width)) return;
                    details.profile(Profile.CURVED)
                            .dimension(Dimension.WIDTH, width)
                            .dimension(Dimension.LENGTH, angle * radius + (roundEnds ? width : 0))
                            .dimension(Dimension.PATH_RADIUS, radius)
                            .dimension(Dimension.SWEPT_ANGLE, Math.toDegrees(angle));
                });
    }
}
