package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.FaceQuadrature;
import dev.facegraph.measure.internal.FaceRegion;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Measures a change from the faces that it touches alone, by the divergence theorem. */
final class Volumes {
    private final Skin skin;
    private final Vec3 origin;

    private Volumes(Skin skin, Vec3 origin) {
        this.skin = skin;
        this.origin = origin;
    }

    /** How much larger the solid would be with a repair that has not been applied. */
    static double gained(Gap gap, Repair repair) {
        Volumes volumes = new Volumes(gap.skin, gap.box.center());
        double gained = 0;
        for (Node node : gap.removed) gained -= volumes.under(gap.skin.region(node));
        Change change = new Change(
                repair.removed.stream()
                        .filter(ring -> !gap.removed.contains(ring.node))
                        .toList(),
                repair.added);
        gained += volumes.ofHoles(change.removed(), change.added()) - volumes.ofHoles(change.added(), change.removed());
        for (Node node : change.nodes()) gained += volumes.ofBounds(node, change);
        return gained;
    }

    /** The volume under the holes among some rings, but for those that only pass from one face to another. */
    private double ofHoles(List<Ring> rings, List<Ring> others) {
        Set<List<Side>> passed = new HashSet<>(Ring.loops(others));
        double sum = 0;
        for (Ring ring : rings) {
            if (ring.hole && !passed.contains(ring.sides)) sum += under(ring.node, List.of(Side.reversed(ring.sides)));
        }
        return sum;
    }

    private double ofBounds(Node node, Change change) {
        Set<Ring> before = skin.bounds(node);
        Set<Ring> after = new LinkedHashSet<>(before);
        change.removed().forEach(after::remove);
        change.added().stream().filter(ring -> ring.node == node && !ring.hole).forEach(after::add);
        return after.equals(before) ? 0 : under(node, Ring.loops(after)) - under(node, Ring.loops(before));
    }

    private double under(Node node, List<List<Side>> loops) {
        return loops.isEmpty() ? 0 : under(node.sheet.region(loops, skin.tolerance));
    }

    private double under(FaceRegion region) {
        double[] flux = {0};
        FaceQuadrature.integrate(
                region, (point, normal, area) -> flux[0] += point.minus(origin).dot(normal) * area);
        return flux[0] / 3;
    }
}
