package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Vec3;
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

/** Makes the faces of one carrier from its loops. Pieces that come to share their bounds merge into one face. */
final class Refacing {
    private final Carrier carrier;
    private final Gap gap;
    private final Skin skin;
    private final List<Draft> drafts = new ArrayList<>();

    /** A face being made. */
    final class Draft {
        final List<Chain> bounds;
        final List<Chain> holes = new ArrayList<>();

        /** The faces that become this one. */
        final Set<Node> sources = new TreeSet<>(Node.SENIORITY);

        private @Nullable FaceRegion region;

        Draft(List<Chain> bounds) {
            this.bounds = bounds;
            bounds.forEach(chain -> sources.addAll(chain.sources()));
        }

        /** The face with its holes filled. */
        FaceRegion region() {
            if (region == null) {
                region = carrier.sheet.region(bounds.stream().map(Chain::sides).toList(), skin.tolerance);
            }
            return region;
        }

        boolean isNew() {
            return bounds.stream().anyMatch(chain -> chain.ring() == null);
        }
    }

    Refacing(Carrier carrier, Gap gap) {
        this.carrier = carrier;
        this.gap = gap;
        this.skin = gap.skin;
    }

    /** Sorts the loops into faces. Returns false if a face has lost a whole loop, and so runs on for ever. */
    boolean arrange(List<Chain> chains, Box zone) {
        if (carrier.rings.stream().allMatch(ring -> ring.hole) && chains.isEmpty()) return true;
        List<Chain> bounds =
                new ArrayList<>(chains.stream().filter(chain -> !chain.isHole()).toList());
        for (Node node : carrier.nodes) {
            for (Ring ring : skin.bounds(node)) {
                if (ring.lone == null && !carrier.rings.contains(ring)) bounds.add(Chain.of(ring));
            }
        }
        if (!group(bounds) || !adoptIslands()) {
            if (carrier.rings.stream().noneMatch(gap::losesRim)) {
                throw new Refusal(carrier.label() + " would turn inside out");
            }
            return false;
        }
        List<Chain> holes =
                new ArrayList<>(chains.stream().filter(Chain::isHole).toList());
        holes.addAll(wholeHoles(zone));
        for (Chain hole : holes) {
            Optional<Draft> around = drafts.size() == 1 && !zone.overlaps(Ring.boxOf(hole.sides()))
                    ? Optional.of(drafts.get(0))
                    : smallestAround(hole.point());
            if (around.isEmpty()) throw new Refusal("a hole in " + carrier.label() + " would be left outside it");
            around.get().holes.add(hole);
        }
        drafts.forEach(this::requireHolesApart);
        return true;
    }

    /** An outer loop bounds a face alone. Loops that go round the surface pair off, or end at its pole. */
    private boolean group(List<Chain> bounds) {
        List<Chain> rims = new ArrayList<>();
        for (Chain chain : bounds) {
            if (chain.course().kind() == Course.Kind.OUTER) drafts.add(new Draft(List.of(chain)));
            else rims.add(chain);
        }
        rims.sort(Comparator.comparingDouble(chain -> chain.course().level()));
        Surface surface = carrier.sheet.surface;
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

    private static boolean isFoot(Chain rim) {
        return rim.course().kind() == Course.Kind.FOOT;
    }

    private boolean staysInReach(Draft draft) {
        Box allowed = gap.reach.union(Gap.boxOf(skin, List.copyOf(carrier.nodes)));
        return allowed.contains(draft.region().bounds().min())
                && allowed.contains(draft.region().bounds().max());
    }

    /** A face that has lost all its bounds must lie in one of the new faces. */
    private boolean adoptIslands() {
        Set<Node> placed = new HashSet<>();
        drafts.forEach(draft -> placed.addAll(draft.sources));
        for (Node node : carrier.nodes) {
            if (placed.contains(node)) continue;
            Optional<Draft> around = smallestAround(skin.region(node).interiorPoint());
            if (around.isEmpty()) return false;
            around.get().sources.add(node);
        }
        return true;
    }

    /** The unbroken holes that may change face. Far from the gap, those of a face that stays single cannot. */
    private List<Chain> wholeHoles(Box zone) {
        Node staying = drafts.size() == 1 && !carrier.nodes.isEmpty()
                ? carrier.nodes.iterator().next()
                : null;
        List<Ring> holes = new ArrayList<>();
        for (Node node : carrier.nodes) {
            if (node != staying) holes.addAll(skin.holes(node));
        }
        if (staying != null) {
            skin.ringsNear(zone).stream()
                    .filter(ring -> ring.hole && ring.node == staying)
                    .forEach(holes::add);
        }
        holes.removeAll(new HashSet<>(carrier.rings));
        return holes.stream().map(Chain::of).toList();
    }

    private Optional<Draft> smallestAround(Vec3 point) {
        return drafts.stream()
                .filter(draft -> draft.region().contains(point))
                .min(Comparator.comparingDouble(draft -> draft.region().area()));
    }

    private void requireHolesApart(Draft draft) {
        for (Chain fresh : draft.holes) {
            if (fresh.ring() != null) continue;
            for (Chain other : draft.holes) {
                if (!other.equals(fresh) && (encloses(fresh, other) || encloses(other, fresh))) {
                    throw new Refusal("two holes in " + carrier.label() + " would overlap");
                }
            }
        }
    }

    private boolean encloses(Chain hole, Chain other) {
        return Ring.boxOf(hole.sides()).grown(gap.slack).contains(other.point())
                && carrier.sheet
                        .region(List.of(Side.reversed(hole.sides())), skin.tolerance)
                        .contains(other.point());
    }

    /** Adds the arranged faces to a repair. */
    void write(Repair repair, Names names) {
        repair.removed.addAll(carrier.rings);
        Set<Node> taken = new HashSet<>();
        for (Draft draft : drafts) {
            Node node = draft.sources.stream()
                    .filter(source -> !taken.contains(source))
                    .findFirst()
                    .orElseGet(() -> freshNode(draft, repair, names));
            taken.add(node);
            for (Node source : draft.sources) repair.heirs.putIfAbsent(source, node);
            if (draft.isNew() || draft.sources.size() > 1) {
                repair.grown.put(node, draft.region().bounds());
            }
            for (Chain chain : draft.bounds) write(chain, node, Ring.HEALED_BOUND, repair);
            for (Chain chain : draft.holes) write(chain, node, Ring.HEALED_HOLE, repair);
        }
        for (Node node : carrier.nodes) {
            if (drafts.isEmpty()) continue;
            if (taken.contains(node)) repair.heirs.put(node, node);
            else skin.bounds(node).stream().filter(ring -> ring.lone != null).forEach(repair.removed::add);
        }
    }

    private Node freshNode(Draft draft, Repair repair, Names names) {
        repair.divided.addAll(draft.sources);
        Node source = (draft.sources.isEmpty() ? carrier.nodes : draft.sources)
                .stream().findFirst().orElse(null);
        return source == null
                ? new Node(names.next('f'), carrier.sheet, Node.BASE)
                : new Node(names.next('f'), source.sheet, source.owner);
    }

    private static void write(Chain chain, Node node, int order, Repair repair) {
        Ring old = chain.ring();
        if (old != null && old.node == node) return;
        if (old != null) repair.removed.add(old);
        repair.added.add(new Ring(node, chain.sides(), null, chain.isHole(), order));
    }
}
