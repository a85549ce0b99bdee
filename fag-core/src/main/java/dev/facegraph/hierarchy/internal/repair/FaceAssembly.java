package dev.facegraph.hierarchy.internal.repair;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.hierarchy.internal.gap.Gap;
import dev.facegraph.hierarchy.internal.gap.GapNeighbor;
import dev.facegraph.hierarchy.internal.skin.FreshNames;
import dev.facegraph.hierarchy.internal.skin.HealingRefusal;
import dev.facegraph.hierarchy.internal.skin.HealingSkin;
import dev.facegraph.hierarchy.internal.skin.LoopWinding;
import dev.facegraph.hierarchy.internal.skin.SkinFace;
import dev.facegraph.hierarchy.internal.skin.SkinHalfEdge;
import dev.facegraph.hierarchy.internal.skin.SkinLoop;
import dev.facegraph.measure.internal.FaceRegion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes the faces of one neighbor from its loops. Pieces that come to share their bounds merge into one face. */
final class FaceAssembly {
    private final GapNeighbor neighbor;
    private final Gap gap;
    private final HealingSkin skin;
    private final List<Draft> drafts = new ArrayList<>();

    /** A face being made. */
    final class Draft {
        final List<EdgeChain> bounds;
        final List<EdgeChain> holes = new ArrayList<>();

        /** The faces that become this one. */
        final Set<SkinFace> sources = new TreeSet<>(SkinFace.SENIORITY);

        private @Nullable FaceRegion region;

        Draft(List<EdgeChain> bounds) {
            this.bounds = bounds;
            bounds.forEach(chain -> sources.addAll(chain.sources()));
        }

        /** The face with its holes filled. */
        FaceRegion region() {
            if (region == null) {
                region = neighbor.surface.region(
                        bounds.stream().map(EdgeChain::sides).toList(), skin.tolerance);
            }
            return region;
        }

        boolean isNew() {
            return bounds.stream().anyMatch(chain -> chain.loop() == null);
        }
    }

    FaceAssembly(GapNeighbor neighbor, Gap gap) {
        this.neighbor = neighbor;
        this.gap = gap;
        this.skin = gap.skin;
    }

    /** Sorts the loops into faces. Returns false if a face has lost a whole loop, and so runs on for ever. */
    boolean arrange(List<EdgeChain> chains, Box zone) {
        if (neighbor.loops.stream().allMatch(loop -> loop.hole) && chains.isEmpty()) return true;
        List<EdgeChain> bounds =
                new ArrayList<>(chains.stream().filter(chain -> !chain.isHole()).toList());
        for (SkinFace face : neighbor.faces) {
            for (SkinLoop loop : skin.bounds(face)) {
                if (loop.lone == null && !neighbor.loops.contains(loop)) bounds.add(EdgeChain.of(loop));
            }
        }
        if (!group(bounds) || !adoptIslands()) {
            if (neighbor.loops.stream().noneMatch(gap::losesRim)) {
                throw new HealingRefusal(neighbor.label() + " would turn inside out");
            }
            return false;
        }
        List<EdgeChain> holes =
                new ArrayList<>(chains.stream().filter(EdgeChain::isHole).toList());
        holes.addAll(wholeHoles(zone));
        for (EdgeChain hole : holes) {
            Optional<Draft> around = drafts.size() == 1 && !zone.overlaps(SkinLoop.boxOf(hole.sides()))
                    ? Optional.of(drafts.get(0))
                    : smallestAround(hole.point());
            if (around.isEmpty()) {
                throw new HealingRefusal("a hole in " + neighbor.label() + " would be left outside it");
            }
            around.get().holes.add(hole);
        }
        drafts.forEach(this::requireHolesApart);
        return true;
    }

    /** An outer loop bounds a face alone. Loops that go round the surface pair off, or end at its pole. */
    private boolean group(List<EdgeChain> bounds) {
        List<EdgeChain> rims = new ArrayList<>();
        for (EdgeChain chain : bounds) {
            if (chain.winding().kind() == LoopWinding.Kind.OUTER) drafts.add(new Draft(List.of(chain)));
            else rims.add(chain);
        }
        rims.sort(Comparator.comparingDouble(chain -> chain.winding().level()));
        Surface surface = neighbor.surface.geometry;
        if (surface.uClosed() && surface.vClosed() && !rims.isEmpty() && !isFoot(rims.get(0))) {
            Collections.rotate(rims, -1);
        }
        int i = 0;
        while (i < rims.size()) {
            boolean foot = isFoot(rims.get(i));
            boolean paired = foot && i + 1 < rims.size() && !isFoot(rims.get(i + 1));
            if (!paired && i != (foot ? rims.size() - 1 : 0)) return false;
            Draft draft = new Draft(List.copyOf(rims.subList(i, i + (paired ? 2 : 1))));
            if (!paired && (draft.region().isInverted() || !staysInReach(draft))) return false;
            drafts.add(draft);
            i += draft.bounds.size();
        }
        return drafts.stream()
                .noneMatch(draft -> draft.isNew() && draft.region().isInverted());
    }

    private static boolean isFoot(EdgeChain rim) {
        return rim.winding().kind() == LoopWinding.Kind.FOOT;
    }

    private boolean staysInReach(Draft draft) {
        Box allowed = gap.reach.union(Gap.boxOf(skin, List.copyOf(neighbor.faces)));
        return allowed.contains(draft.region().bounds().min())
                && allowed.contains(draft.region().bounds().max());
    }

    /** A face that has lost all its bounds must lie in one of the new faces. */
    private boolean adoptIslands() {
        Set<SkinFace> placed = new HashSet<>();
        drafts.forEach(draft -> placed.addAll(draft.sources));
        for (SkinFace face : neighbor.faces) {
            if (placed.contains(face)) continue;
            Optional<Draft> around = smallestAround(skin.region(face).interiorPoint());
            if (around.isEmpty()) return false;
            around.get().sources.add(face);
        }
        return true;
    }

    /** The unbroken holes that may change face. Far from the gap, those of a face that stays single cannot. */
    private List<EdgeChain> wholeHoles(Box zone) {
        SkinFace staying = drafts.size() == 1 && !neighbor.faces.isEmpty()
                ? neighbor.faces.iterator().next()
                : null;
        List<SkinLoop> holes = new ArrayList<>();
        for (SkinFace face : neighbor.faces) {
            if (face != staying) holes.addAll(skin.holes(face));
        }
        if (staying != null && !skin.holes(staying).isEmpty()) {
            skin.loopsNear(zone).stream()
                    .filter(loop -> loop.hole && loop.face == staying)
                    .forEach(holes::add);
        }
        holes.removeAll(new HashSet<>(neighbor.loops));
        return holes.stream().map(EdgeChain::of).toList();
    }

    private Optional<Draft> smallestAround(Vec3 point) {
        return drafts.stream()
                .filter(draft -> draft.region().contains(point))
                .min(Comparator.comparingDouble(draft -> draft.region().area()));
    }

    private void requireHolesApart(Draft draft) {
        for (EdgeChain fresh : draft.holes) {
            if (fresh.loop() != null) continue;
            for (EdgeChain other : draft.holes) {
                if (!other.equals(fresh) && (encloses(fresh, other) || encloses(other, fresh))) {
                    throw new HealingRefusal("two holes in " + neighbor.label() + " would overlap");
                }
            }
        }
    }

    private boolean encloses(EdgeChain hole, EdgeChain other) {
        return SkinLoop.boxOf(hole.sides()).grown(gap.slack).contains(other.point())
                && neighbor.surface
                        .region(List.of(SkinHalfEdge.reversed(hole.sides())), skin.tolerance)
                        .contains(other.point());
    }

    /** Adds the arranged faces to a repair. */
    void write(Repair repair, FreshNames names) {
        repair.removed.addAll(neighbor.loops);
        Set<SkinFace> taken = new HashSet<>();
        for (Draft draft : drafts) {
            SkinFace face = draft.sources.stream()
                    .filter(source -> !taken.contains(source))
                    .findFirst()
                    .orElseGet(() -> freshFace(draft, repair, names));
            taken.add(face);
            for (SkinFace source : draft.sources) repair.heirs.putIfAbsent(source, face);
            if (draft.isNew() || draft.sources.size() > 1) {
                repair.grown.put(face, draft.region().bounds());
            }
            for (EdgeChain chain : draft.bounds) write(chain, face, SkinLoop.HEALED_BOUND, repair);
            for (EdgeChain chain : draft.holes) write(chain, face, SkinLoop.HEALED_HOLE, repair);
        }
        for (SkinFace face : neighbor.faces) {
            if (drafts.isEmpty()) continue;
            if (taken.contains(face)) repair.heirs.put(face, face);
            else skin.bounds(face).stream().filter(loop -> loop.lone != null).forEach(repair.removed::add);
        }
    }

    private SkinFace freshFace(Draft draft, Repair repair, FreshNames names) {
        repair.divided.addAll(draft.sources);
        SkinFace source = (draft.sources.isEmpty() ? neighbor.faces : draft.sources)
                .stream().findFirst().orElse(null);
        return source == null
                ? new SkinFace(names.next('f'), neighbor.surface, SkinFace.BASE)
                : new SkinFace(names.next('f'), source.surface, source.owner);
    }

    private static void write(EdgeChain chain, SkinFace face, int order, Repair repair) {
        SkinLoop old = chain.loop();
        if (old != null && old.face == face) return;
        if (old != null) repair.removed.add(old);
        repair.added.add(new SkinLoop(face, chain.sides(), null, chain.isHole(), order));
    }
}
