package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.hierarchy.internal.gap.BlendMoves;
import dev.facegraph.hierarchy.internal.gap.EndMoves;
import dev.facegraph.hierarchy.internal.gap.Gap;
import dev.facegraph.hierarchy.internal.gap.GapNeighbor;
import dev.facegraph.hierarchy.internal.gap.GapSearch;
import dev.facegraph.hierarchy.internal.gap.LooseEnd;
import dev.facegraph.hierarchy.internal.gap.MoveRule;
import dev.facegraph.hierarchy.internal.gap.NeighborIntersections;
import dev.facegraph.hierarchy.internal.gap.RimSearch;
import dev.facegraph.hierarchy.internal.gap.ShortestMoves;
import dev.facegraph.hierarchy.internal.skin.FreshNames;
import dev.facegraph.hierarchy.internal.skin.HealingRefusal;
import dev.facegraph.hierarchy.internal.skin.HealingSkin;
import dev.facegraph.hierarchy.internal.skin.SkinEdge;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinVertex;
import dev.facegraph.topology.ModelingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how to take some faces out of a skin and close the gap with the surfaces around it. */
public final class Healer {
    private static final int MOST_ASSEMBLIES = 100;

    private final HealingSkin skin;
    private final List<Integer> owners;
    private final Gap gap;
    private final EndMoves moves;
    private final RimSearch rims;
    private int assemblies;

    /** The first neighbor that was left without bounds. */
    private @Nullable GapNeighbor unbounded;

    private Healer(HealingSkin skin, List<Integer> owners, List<SkinFace> faces) {
        this.skin = skin;
        this.owners = owners;
        this.gap = new Gap(skin, faces);
        NeighborIntersections intersections = new NeighborIntersections(gap);
        this.moves = new EndMoves(gap, intersections);
        this.rims = new RimSearch(gap, intersections);
    }

    /**
     * Returns a verified step that takes out the faces, or throws a {@link HealingRefusal}. The skin stays as it is.
     *
     * @param thorough whether to search long for a way of closing the gap
     */
    public static HealingStep heal(HealingSkin skin, List<Integer> owners, List<SkinFace> faces, boolean thorough) {
        return refusing(() -> new Healer(skin, owners, faces).heal(thorough));
    }

    /** Geometry that cannot be made, or loops that make no face, only rule out the attempt that led to them. */
    private static HealingStep refusing(Supplier<HealingStep> attempt) {
        try {
            return attempt.get();
        } catch (ModelingException | IllegalArgumentException e) {
            throw new HealingRefusal("the faces around it would be degenerate");
        }
    }

    private HealingStep heal(boolean thorough) {
        MoveRule general = new ShortestMoves(gap, moves, thorough);
        Optional<MoveRule> blend = BlendMoves.of(gap, moves);
        try {
            return heal(blend.orElse(general));
        } catch (HealingRefusal refusal) {
            if (blend.isEmpty()) throw refusal;
            return heal(general);
        }
    }

    private HealingStep heal(MoveRule rule) {
        unbounded = null;
        try {
            return close(rule, List.of());
        } catch (HealingRefusal refusal) {
            // A face with blends all round it may be reached by no edge. Then the search starts from one of its
            // corners.
            List<LooseEnd> corner = unbounded == null ? List.of() : rims.cornerOf(unbounded, moves);
            if (corner.isEmpty()) throw refusal;
            return close(rule, corner);
        }
    }

    private HealingStep close(MoveRule rule, List<LooseEnd> seeds) {
        assemblies = 0;
        List<LooseEnd> ends =
                Stream.concat(gap.ends.values().stream(), seeds.stream()).toList();
        return new GapSearch<>(
                        gap,
                        rule,
                        pieces -> refusing(() -> {
                            FreshNames names = skin.freshNames();
                            List<NewEdge> newEdges = EdgeAssembly.of(pieces, gap, names);
                            if (rule instanceof BlendMoves) requireCorners(newEdges);
                            return assemble(newEdges, names, 0);
                        }))
                .find(ends);
    }

    /** A new vertex with two edges only splits one edge, which shows that the faces were no blends after all. */
    private void requireCorners(List<NewEdge> newEdges) {
        Map<SkinVertex, Integer> degrees = new HashMap<>();
        for (NewEdge newEdge : newEdges) {
            SkinEdge edge = newEdge.edge();
            if (edge.start == edge.end) continue;
            degrees.merge(edge.start, 1, Integer::sum);
            degrees.merge(edge.end, 1, Integer::sum);
        }
        int lastOld = skin.freshNames().last();
        degrees.forEach((vertex, degree) -> {
            if (degree == 2 && vertex.name.order() > lastOld) throw new HealingRefusal("an edge would be split");
        });
    }

    private HealingStep assemble(List<NewEdge> newEdges, FreshNames names, int newRims) {
        if (++assemblies > MOST_ASSEMBLIES + gap.neighbors.size()) {
            throw new HealingRefusal("no way was found to close the gap");
        }
        Repair repair = new Repair(gap, newEdges);
        List<FaceAssembly> arranged = new ArrayList<>();
        for (GapNeighbor neighbor : gap.neighbors) {
            FaceAssembly assembly = new FaceAssembly(neighbor, gap);
            if (!assembly.arrange(LoopAssembly.on(neighbor, gap, newEdges), repair.zone)) {
                return withNewRim(neighbor, newEdges, names, newRims);
            }
            arranged.add(assembly);
        }
        arranged.forEach(assembly -> assembly.write(repair, names));
        skin.tryOut(repair.change(), () -> verify(repair));
        return new HealingStep(
                owners, repair, AttributeSeat.of(gap, repair), -RepairVolume.gained(gap, repair), names.last());
    }

    /** No end leads to the edge that a blend all round a shaft or a bore has replaced, so it is looked for. */
    private HealingStep withNewRim(GapNeighbor neighbor, List<NewEdge> newEdges, FreshNames names, int newRims) {
        HealingRefusal refusal =
                new HealingRefusal("no face is left that could close the gap beside " + neighbor.label());
        if (unbounded == null) unbounded = neighbor;
        if (newRims >= gap.neighbors.size()) throw refusal;
        List<RimSearch.Rim> options = rims.closedOn(neighbor, newEdges);
        for (RimSearch.Rim rim : options) {
            FreshNames more = new FreshNames(names.last());
            SkinVertex vertex = new SkinVertex(more.next('v'), rim.span().point(0));
            List<NewEdge> all = new ArrayList<>(newEdges);
            all.add(new NewEdge(
                    new SkinEdge(more.next('e'), vertex, vertex, rim.span()),
                    neighbor,
                    rim.other(),
                    List.of(),
                    List.of(rim.span())));
            try {
                return assemble(all, more, newRims + 1);
            } catch (HealingRefusal next) {
                if (rim.equals(options.get(0))) refusal = next;
            }
        }
        throw refusal;
    }

    private void verify(Repair repair) {
        for (GapNeighbor neighbor : gap.neighbors) {
            for (SkinFace face : neighbor.faces) {
                if (!skin.has(repair.heirs.getOrDefault(face, face))) {
                    throw new HealingRefusal("face " + face.name.id() + " would be left without edges");
                }
            }
        }
        ClashCheck.requireNone(skin, repair);
    }
}
