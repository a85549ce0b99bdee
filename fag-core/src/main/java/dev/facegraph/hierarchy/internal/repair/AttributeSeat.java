package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.hierarchy.internal.gap.Gap;
import dev.facegraph.hierarchy.internal.gap.GapNeighbor;
import dev.facegraph.hierarchy.internal.skin.SkinEdge;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
import dev.facegraph.hierarchy.internal.skin.SkinVertex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where an attribute sits in the graph that is left without it.
 *
 * @param faces its boundary nodes
 * @param edges the ids of the edges that it replaces, if it is a blend
 * @param corner the id of the vertex that it replaces, if it is a cut corner
 */
public record AttributeSeat(
        List<SkinFace> faces, List<String> edges, @Nullable String corner) {
    /** To be found before the repair is applied. */
    static AttributeSeat of(Gap gap, Repair repair) {
        List<Set<GapNeighbor>> strips = new ArrayList<>();
        Set<SkinFace> touched = new LinkedHashSet<>();
        for (SkinFace face : gap.removed) {
            Set<GapNeighbor> around = new HashSet<>();
            for (SkinLoop loop : gap.skin.loops(face)) {
                for (SkinHalfEdge side : loop.sides) {
                    SkinFace across = gap.skin.loopOf(side.twin()).face;
                    if (gap.removed.contains(across)) continue;
                    around.add(gap.neighbor(across));
                    touched.add(repair.heirs.getOrDefault(across, across));
                }
            }
            strips.add(around);
        }
        repair.grown.keySet().stream().filter(face -> !gap.skin.has(face)).forEach(touched::add);
        List<NewEdge> restored = repair.newEdges.stream()
                .filter(newEdge -> newEdge.parts().isEmpty() && !continuesSpline(newEdge, gap))
                .toList();
        boolean mended =
                repair.newEdges.stream().anyMatch(newEdge -> newEdge.parts().size() > 1);
        boolean blend = !restored.isEmpty()
                && !mended
                && restored.stream()
                        .allMatch(newEdge -> strips.stream()
                                .anyMatch(strip -> strip.contains(newEdge.left()) && strip.contains(newEdge.right())));
        if (blend) return ofBlend(restored, repair);
        Set<String> corners = new HashSet<>();
        for (NewEdge newEdge : repair.newEdges) {
            for (SkinVertex vertex : List.of(newEdge.edge().start, newEdge.edge().end)) {
                if (gap.skin.freshNames().last() < vertex.name.order()) corners.add(vertex.name.id());
            }
        }
        boolean corner = gap.removed.size() == 1 && restored.isEmpty() && !mended && corners.size() == 1;
        return new AttributeSeat(
                List.copyOf(touched), List.of(), corner ? corners.iterator().next() : null);
    }

    private static boolean continuesSpline(NewEdge newEdge, Gap gap) {
        return gap.ends.values().stream()
                .anyMatch(end -> (end.vertex == newEdge.edge().start
                                && end.left == newEdge.left()
                                && end.right == newEdge.right())
                        || (end.vertex == newEdge.edge().end
                                && end.left == newEdge.right()
                                && end.right == newEdge.left()));
    }

    private static AttributeSeat ofBlend(List<NewEdge> newEdges, Repair repair) {
        Set<SkinEdge> edges = new HashSet<>();
        newEdges.forEach(newEdge -> edges.add(newEdge.edge()));
        List<SkinFace> faces = repair.added.stream()
                .filter(loop -> loop.sides.stream().anyMatch(side -> edges.contains(side.edge())))
                .map(loop -> loop.face)
                .distinct()
                .toList();
        return new AttributeSeat(
                faces,
                newEdges.stream().map(newEdge -> newEdge.edge().name.id()).toList(),
                null);
    }
}
