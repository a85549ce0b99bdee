package dev.facegraph.recognition.base;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.BaseShape;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Bases made of thin walls, which nobody would mill from a block: angles, channels and bent sheet. */
final class ThinWalls {
    /** The legs of an angle are thinner than this share of the box; those of unequal thickness, than the second. */
    private static final double THICKEST_LEG = 0.25;

    private static final double THICKEST_UNEQUAL_LEG = 0.14;
    /** The inside of a leg is at least this share of its outside. */
    private static final double LEAST_INSIDE = 0.5;
    /** Sheet is thinner than this share of the box's least side, and its two skins are this share of all the area. */
    private static final double THICKEST_SHEET = 0.15;

    private static final double LEAST_SHEET_SKIN = 0.75;
    /** Above this share of its box's area on the box, a part is too full to be bent sheet. */
    private static final double MOST_SHEET_ON_BOX = 0.55;

    /** A skin is at least this many thicknesses across; a narrower strip is an edge of the sheet. */
    private static final double LEAST_SKIN_WIDTH = 5;

    /** No wall of a section is this many times as thick as the one opposite. */
    private static final double MOST_UNEVEN = 3;

    private ThinWalls() {}

    static Optional<Base> find(Part part, Stock stock, List<Patch> body, Set<Patch> sides) {
        return section(part, stock, body, sides)
                .or(() -> Base.area(sides) > MOST_SHEET_ON_BOX * stock.area()
                        ? Optional.empty()
                        : sheet(part, stock, body, sides));
    }

    private static Optional<Base> section(Part part, Stock stock, List<Patch> body, Set<Patch> sides) {
        List<Patch> insides = body.stream()
                .filter(patch -> patch.isPlane() && !sides.contains(patch) && isInsideOfLeg(part, stock, patch, sides))
                .toList();
        for (Vec3 axis : stock.axes()) {
            List<Patch> legs = insides.stream()
                    .filter(leg -> Math.abs(leg.axis().dot(axis)) < 0.5
                            && leg.range(axis).length()
                                    > (1 - THICKEST_LEG / 2) * stock.range(axis).length())
                    .toList();
            if (legs.stream()
                            .anyMatch(leg -> Math.abs(leg.axis().dot(legs.get(0).axis())) < 0.5)
                    && areThin(part, stock, legs)
                    && !faceThickWall(part, legs, body, sides)) {
                Set<Patch> sure = new LinkedHashSet<>(sides);
                sure.addAll(legs);
                Set<Patch> likely = new LinkedHashSet<>();
                for (Patch leg : legs) likely.addAll(edgesOf(leg, sure));
                boolean channel = legs.stream()
                        .anyMatch(a -> legs.stream().anyMatch(b -> a.axis().dot(b.axis()) < -0.5));
                return Optional.of(new Base(
                        channel ? BaseShape.Kind.SECTION : BaseShape.Kind.L_SECTION,
                        Stock.around(part, body, stock.frameAlong(axis)),
                        sure,
                        likely,
                        null));
            }
        }
        return Optional.empty();
    }

    /** Two thin legs opposite a thick wall are what a wide slot leaves of a block. */
    private static boolean faceThickWall(Part part, List<Patch> legs, List<Patch> body, Set<Patch> sides) {
        return body.stream()
                .filter(patch -> patch.isPlane() && !sides.contains(patch) && !legs.contains(patch))
                .anyMatch(wall -> legs.stream()
                        .anyMatch(leg -> wall.axis().dot(leg.axis()) < -0.5
                                && wall.roughArea() >= LEAST_INSIDE * leg.roughArea()
                                && thickness(part, wall) > MOST_UNEVEN * thickness(part, leg)));
    }

    private static boolean areThin(Part part, Stock stock, List<Patch> legs) {
        return legs.stream().allMatch(leg -> part.tolerance().same(depth(stock, leg), depth(stock, legs.get(0))))
                || legs.stream()
                        .allMatch(leg -> depth(stock, leg)
                                < THICKEST_UNEQUAL_LEG * stock.range(leg.axis()).length());
    }

    /** How far a plane is from the side of the box behind it. */
    private static double depth(Stock stock, Patch plane) {
        return plane.points().get(0).dot(plane.axis())
                - stock.range(plane.axis()).min();
    }

    private static boolean isInsideOfLeg(Part part, Stock stock, Patch plane, Set<Patch> sides) {
        if (depth(stock, plane) > THICKEST_LEG * stock.range(plane.axis()).length()) return false;
        double outside = Base.area(sides.stream()
                .filter(side ->
                        part.tolerance().aligned(side.axis(), plane.axis().negate()))
                .toList());
        return outside > 0 && plane.roughArea() >= LEAST_INSIDE * outside;
    }

    /** The narrow faces round a wall that join it to the other skin. */
    private static List<Patch> edgesOf(Patch wall, Set<Patch> skins) {
        return wall.outerBorders().stream()
                .filter(Border::convex)
                .map(Border::other)
                .filter(edge -> edge.borders().stream()
                        .anyMatch(border -> !border.other().equals(wall) && skins.contains(border.other())))
                .toList();
    }

    private static Optional<Base> sheet(Part part, Stock stock, List<Patch> body, Set<Patch> sides) {
        Patch largest = Collections.max(body, Comparator.comparingDouble(Patch::roughArea));
        double thickness = thickness(part, largest);
        if (!(thickness
                < THICKEST_SHEET
                        * Math.min(
                                stock.size().x(),
                                Math.min(stock.size().y(), stock.size().z())))) {
            return Optional.empty();
        }
        Set<Patch> sure = new LinkedHashSet<>();
        for (List<Patch> skin : Groups.connected(body, (patch, border) -> border.smooth())) {
            if (Base.area(skin) <= LEAST_SKIN_WIDTH * LEAST_SKIN_WIDTH * thickness * thickness) continue;
            List<Patch> even = skin.stream()
                    .filter(patch -> Math.abs(thickness(part, patch) - thickness) <= 0.01 * thickness)
                    .toList();
            if (Base.area(even) > Base.area(skin) / 2) {
                sure.addAll(even);
            }
        }
        if (Base.area(sure) < LEAST_SHEET_SKIN * Base.area(body)) return Optional.empty();
        Set<Patch> likely = new LinkedHashSet<>(sides);
        for (Patch skin : sure) likely.addAll(edgesOf(skin, sure));
        return Optional.of(new Base(BaseShape.Kind.PLATE, stock, sure, likely, null));
    }

    private static double thickness(Part part, Patch patch) {
        Vec3 point = part.interiorPoint(patch);
        return part.freeRun(point, patch.normal(point).negate());
    }
}
