package dev.facegraph.recognition.breaks;

import dev.facegraph.geometry.ExtrudedSurface;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.Convexity;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Rim;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes the part as it was before its edges were broken: each chain of breaks is an arc of the graph again, between
 * the faces that it joined. Only the graph and the sampled rims change; the solid is not healed.
 */
public final class SharpPart {
    /** A break is seen through if its sharp edge lies within this share of the part's size of its flanks. */
    private static final double FARTHEST_EDGE = 0.12;

    /** A sharp corner lies within this many times the size of the gap that it closes. */
    private static final double FARTHEST_CORNER = 3;

    private static final int TRIANGLE = 3;

    private final Part part;
    private final EdgeBreaks breaks;
    private final Set<Patch> hidden = new HashSet<>();

    private SharpPart(Part part, EdgeBreaks breaks) {
        this.part = part;
        this.breaks = breaks;
    }

    /** Returns the sharp part, which is the drawn one itself if no break can be seen through. */
    public static Part of(Part drawn, EdgeBreaks breaks) {
        return new SharpPart(drawn, breaks).build();
    }

    private Part build() {
        breaks.patches().stream().filter(this::hasSharpEdge).forEach(hidden::add);
        hidden.addAll(breaks.patches().stream()
                .filter(patch -> breaks.isCorner(patch)
                        && patch.neighbors().stream().filter(hidden::contains).count() > 1)
                .toList());
        if (hidden.isEmpty() || hidden.size() == part.patches().size()) return part;
        Map<Patch, List<Rim>> rims = rims();
        // A bevel that stops at a floor of its own is also a step at a corner, whose floor would vanish with it.
        List<Patch> stopped = rims.entrySet().stream()
                .filter(entry -> entry.getKey().isPlane()
                        && entry.getValue().stream()
                                        .flatMap(rim -> rim.borders().stream())
                                        .mapToInt(border -> border.points().size() - 1)
                                        .sum()
                                < TRIANGLE)
                .flatMap(entry -> entry.getKey().borders().stream())
                .filter(border ->
                        hidden.contains(border.other()) && border.other().isPlane())
                .map(Border::other)
                .toList();
        stopped.forEach(hidden::remove);
        return part.redrawn(stopped.isEmpty() ? rims : rims());
    }

    private Map<Patch, List<Rim>> rims() {
        Map<Patch, List<Rim>> rims = new LinkedHashMap<>();
        for (Patch patch : part.patches()) {
            Cancellation.check();
            if (hidden.contains(patch)) continue;
            rims.put(
                    patch,
                    patch.rims().stream()
                            .map(rim -> sharpened(patch, rim))
                            .filter(rim -> !rim.borders().isEmpty())
                            .toList());
        }
        return rims;
    }

    private boolean hasSharpEdge(Patch patch) {
        EdgeBreak own = breaks.of(patch).orElseThrow();
        if (own.flanks().isEmpty() || patch.rims().stream().anyMatch(rim -> rim.inner() && !own.round())) return false;
        for (Border flank : own.flanks()) {
            Patch support = flank.other();
            boolean free = support.kind() == Patch.Kind.FREE && !(support.surface() instanceof ExtrudedSurface);
            // Two breaks side by side have left nothing of the face between them.
            if (free
                    || breaks.of(support)
                            .filter(other -> other.isFlankedBy(flank))
                            .isPresent()) {
                return false;
            }
        }

        Border flank = Collections.max(own.flanks(), Comparator.comparingDouble(Border::length));
        return opposite(own, flank.other(), flank.middle())
                .flatMap(other -> Intersections.nearest(flank.middle(), List.of(flank.other(), other)))
                .filter(edge -> edge.distance(flank.middle()) <= FARTHEST_EDGE * part.size())
                .isPresent();
    }

    /** The support across a break from another, near a point. */
    private Optional<Patch> opposite(EdgeBreak edgeBreak, Patch support, Vec3 near) {
        return edgeBreak.flanks().stream()
                .filter(flank -> part.surfaceNumber(flank.other()) != part.surfaceNumber(support))
                .min(Comparator.comparingDouble(flank -> flank.middle().distance(near)))
                .map(Border::other);
    }

    /** A border that stays, and those after it that lie on the ends of breaks or on corner patches. */
    private static final class Stretch {
        final Border drawn;
        final Patch other;
        final Convexity convexity;
        final List<Vec3> points;
        final List<Border> gap = new ArrayList<>();

        Stretch(Border drawn, Patch other, Convexity convexity, List<Vec3> points) {
            this.drawn = drawn;
            this.other = other;
            this.convexity = convexity;
            this.points = new ArrayList<>(points);
        }

        boolean isMoved() {
            return !other.equals(drawn.other());
        }

        Vec3 end() {
            return points.get(points.size() - 1);
        }
    }

    private Rim sharpened(Patch patch, Rim rim) {
        if (rim.borders().stream().noneMatch(border -> hidden.contains(border.other()))) return rim;
        List<Stretch> stretches = new ArrayList<>();
        List<Border> leading = new ArrayList<>();
        for (Border border : rim.borders()) {
            stretch(patch, border)
                    .ifPresentOrElse(
                            stretches::add,
                            () -> (stretches.isEmpty() ? leading : stretches.get(stretches.size() - 1).gap)
                                    .add(border));
        }
        if (stretches.isEmpty()) return new Rim(onSupports(patch, leading), rim.inner());
        stretches.get(stretches.size() - 1).gap.addAll(leading);
        for (int i = 0; i < stretches.size(); i++) {
            join(patch, stretches.get(i), stretches.get((i + 1) % stretches.size()));
        }
        List<Border> borders = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (stretch.points.size() > 2
                    || stretch.end().distance(stretch.points.get(0))
                            > part.tolerance().linear()) {
                borders.add(new Border(stretch.drawn.side(), stretch.other, stretch.convexity, stretch.points));
            }
            borders.addAll(onSupports(patch, stretch.gap));
        }
        return new Rim(borders, rim.inner());
    }

    /** A border on a flank moves to the sharp edge; one on the end of a break has no length in the sharp part. */
    private Optional<Stretch> stretch(Patch patch, Border border) {
        if (!hidden.contains(border.other())) {
            return Optional.of(new Stretch(border, border.other(), border.convexity(), border.points()));
        }
        EdgeBreak crossed = breaks.of(border.other()).orElseThrow();
        if (!crossed.isFlankedBy(border)) return Optional.empty();
        return opposite(crossed, patch, border.middle())
                .filter(other -> !hidden.contains(other))
                .map(other -> {
                    List<Vec3> points = border.points().stream()
                            .map(point -> Intersections.nearest(point, List.of(patch, other))
                                    .orElse(point))
                            .toList();
                    return new Stretch(border, other, convexity(crossed), points);
                });
    }

    private static Convexity convexity(EdgeBreak edgeBreak) {
        return edgeBreak.convex() ? Convexity.CONVEX : Convexity.CONCAVE;
    }

    /** Runs two stretches on to their common corner. The gap between them stays if they have none near it. */
    private void join(Patch patch, Stretch before, Stretch after) {
        if (before.gap.isEmpty() && !before.isMoved() && !after.isMoved()) return;
        Vec3 from = before.end();
        Vec3 to = after.points.get(0);
        double gap = from.distance(to) + from.distance(before.drawn.end()) + to.distance(after.drawn.start());
        Vec3 middle = from.toward(to, 0.5);
        boolean exact = Stream.of(patch, before.other, after.other).allMatch(each -> each.kind() != Patch.Kind.FREE);
        Optional<Vec3> corner = from.distance(to) <= part.tolerance().linear() && !before.equals(after)
                ? Optional.of(from)
                : exact ? Intersections.nearest(middle, List.of(patch, before.other, after.other)) : Optional.empty();
        corner.filter(point -> point.distance(middle) <= FARTHEST_CORNER * gap + part.margin())
                .ifPresent(point -> {
                    before.points.set(before.points.size() - 1, point);
                    after.points.set(0, point);
                    before.gap.clear();
                });
    }

    /** Where a cut comes out through a break, it borders the nearest of the faces that the break joined. */
    private List<Border> onSupports(Patch patch, List<Border> gap) {
        List<Border> borders = new ArrayList<>();
        for (Border border : gap) {
            EdgeBreak crossed = breaks.of(border.other()).orElseThrow();
            crossed.flanks().stream()
                    .map(Border::other)
                    .filter(support -> !hidden.contains(support) && !support.equals(patch))
                    .min(Comparator.comparingDouble(support -> support.surface().distance(border.middle())))
                    .ifPresent(support -> borders.add(new Border(
                            border.side(),
                            support,
                            border.smooth() ? convexity(crossed) : border.convexity(),
                            border.points())));
        }
        return borders;
    }
}
