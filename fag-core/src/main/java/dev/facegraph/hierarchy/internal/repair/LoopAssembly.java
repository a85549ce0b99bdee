package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.hierarchy.internal.gap.Gap;
import dev.facegraph.hierarchy.internal.gap.GapNeighbor;
import dev.facegraph.hierarchy.internal.skin.HealingRefusal;
import dev.facegraph.hierarchy.internal.skin.LoopWinding;
import dev.facegraph.hierarchy.internal.skin.SkinEdge;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
import dev.facegraph.hierarchy.internal.skin.SkinVertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Strings what is left of a neighbor's broken loops, and the new edges on it, into closed loops. */
final class LoopAssembly {
    private final GapNeighbor neighbor;

    /** Every side still to be placed, with the faces that it comes from. */
    private final Map<SkinHalfEdge, Set<SkinFace>> sources = new LinkedHashMap<>();

    private final Map<SkinHalfEdge, SkinHalfEdge> next = new HashMap<>();

    private LoopAssembly(GapNeighbor neighbor) {
        this.neighbor = neighbor;
    }

    static List<EdgeChain> on(GapNeighbor neighbor, Gap gap, List<NewEdge> newEdges) {
        LoopAssembly assembly = new LoopAssembly(neighbor);
        Set<SkinEdge> replaced = new HashSet<>();
        for (NewEdge newEdge : newEdges) {
            if (newEdge.left() != neighbor && newEdge.right() != neighbor) continue;
            boolean left = newEdge.left() == neighbor;
            Set<SkinFace> faces = new HashSet<>();
            for (SkinHalfEdge part : newEdge.parts()) {
                replaced.add(part.edge());
                faces.add(gap.skin.loopOf(left ? part : part.twin()).face);
            }
            assembly.sources.put(new SkinHalfEdge(newEdge.edge(), left), faces);
        }
        for (SkinLoop loop : neighbor.loops) {
            assembly.keep(loop, side -> !gap.dropped.contains(side.edge()) && !replaced.contains(side.edge()));
        }
        assembly.linkTheRest();
        return assembly.chains();
    }

    private void keep(SkinLoop loop, Predicate<SkinHalfEdge> stays) {
        for (int i = 0; i < loop.sides.size(); i++) {
            SkinHalfEdge side = loop.sides.get(i);
            if (!stays.test(side)) continue;
            sources.put(side, Set.of(loop.face));
            SkinHalfEdge following = loop.sides.get((i + 1) % loop.sides.size());
            if (stays.test(following)) next.put(side, following);
        }
    }

    private void linkTheRest() {
        Set<SkinHalfEdge> reached = new HashSet<>(next.values());
        Map<SkinVertex, SkinHalfEdge> leaving = new HashMap<>();
        for (SkinHalfEdge side : sources.keySet()) {
            if (!reached.contains(side) && leaving.put(side.start(), side) != null) {
                throw new HealingRefusal(neighbor.label() + " would touch itself");
            }
        }
        for (SkinHalfEdge side : sources.keySet()) {
            if (next.containsKey(side)) continue;
            SkinHalfEdge following = leaving.remove(side.end());
            if (following == null) throw new HealingRefusal("the boundary of " + neighbor.label() + " would not close");
            next.put(side, following);
        }
    }

    private List<EdgeChain> chains() {
        List<EdgeChain> chains = new ArrayList<>();
        Set<SkinHalfEdge> placed = new HashSet<>();
        for (SkinHalfEdge first : sources.keySet()) {
            List<SkinHalfEdge> sides = new ArrayList<>();
            Set<SkinFace> faces = new HashSet<>();
            for (SkinHalfEdge side = first; placed.add(side); side = Objects.requireNonNull(next.get(side))) {
                sides.add(side);
                faces.addAll(sources.getOrDefault(side, Set.of()));
            }
            if (!sides.isEmpty()) {
                chains.add(new EdgeChain(sides, LoopWinding.of(neighbor.surface, sides), faces, null));
            }
        }
        return chains;
    }
}
