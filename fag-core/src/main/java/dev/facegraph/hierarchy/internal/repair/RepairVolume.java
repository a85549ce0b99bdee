package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.internal.gap.Gap;
import dev.facegraph.hierarchy.internal.skin.HealingSkin;
import dev.facegraph.hierarchy.internal.skin.LoopExchange;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
import dev.facegraph.measure.internal.FaceQuadrature;
import dev.facegraph.measure.internal.FaceRegion;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Measures a change from the faces that it touches alone, by the divergence theorem. */
final class RepairVolume {
    private final HealingSkin skin;
    private final Vec3 origin;

    private RepairVolume(HealingSkin skin, Vec3 origin) {
        this.skin = skin;
        this.origin = origin;
    }

    /** How much larger the solid would be with a repair that has not been applied. */
    static double gained(Gap gap, Repair repair) {
        RepairVolume volumes = new RepairVolume(gap.skin, gap.box.center());
        double gained = 0;
        for (SkinFace face : gap.removed) gained -= volumes.under(gap.skin.region(face));
        LoopExchange change = new LoopExchange(
                repair.removed.stream()
                        .filter(loop -> !gap.removed.contains(loop.face))
                        .toList(),
                repair.added);
        gained += volumes.ofHoles(change.removed(), change.added()) - volumes.ofHoles(change.added(), change.removed());
        for (SkinFace face : change.faces()) gained += volumes.ofBounds(face, change);
        return gained;
    }

    /** The volume under the holes among some loops, but for those that only pass from one face to another. */
    private double ofHoles(List<SkinLoop> loops, List<SkinLoop> others) {
        Set<List<SkinHalfEdge>> passed = new HashSet<>(SkinLoop.halfEdgesOf(others));
        double sum = 0;
        for (SkinLoop loop : loops) {
            if (loop.hole && !passed.contains(loop.sides)) {
                sum += under(loop.face, List.of(SkinHalfEdge.reversed(loop.sides)));
            }
        }
        return sum;
    }

    private double ofBounds(SkinFace face, LoopExchange change) {
        Set<SkinLoop> before = skin.bounds(face);
        Set<SkinLoop> after = new LinkedHashSet<>(before);
        change.removed().forEach(after::remove);
        change.added().stream().filter(loop -> loop.face == face && !loop.hole).forEach(after::add);
        return after.equals(before)
                ? 0
                : under(face, SkinLoop.halfEdgesOf(after)) - under(face, SkinLoop.halfEdgesOf(before));
    }

    private double under(SkinFace face, List<List<SkinHalfEdge>> boundary) {
        return boundary.isEmpty() ? 0 : under(face.surface.region(boundary, skin.tolerance));
    }

    private double under(FaceRegion region) {
        double[] flux = {0};
        FaceQuadrature.integrate(
                region, (point, normal, area) -> flux[0] += point.minus(origin).dot(normal) * area);
        return flux[0] / 3;
    }
}
