package dev.facegraph.recognition.breaks;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The patches of a part that look like fillets, chamfers or their corner patches. Any of them may yet be a wall. */
public final class EdgeBreaks {
    /** A corner patch is at most this many times the size of the breaks that end at it. */
    private static final double LARGEST_CORNER = 4;

    private final Part part;
    private final Map<Patch, EdgeBreak> found = new LinkedHashMap<>();
    private final Set<Patch> corners = new HashSet<>();

    /** Judges each patch of a part as drawn. */
    public EdgeBreaks(Part part) {
        this.part = part;
        Fillets fillets = new Fillets(part);
        Chamfers chamfers = new Chamfers(part);
        for (Patch patch : part.patches()) {
            Cancellation.check();
            fillets.of(patch)
                    .or(() -> chamfers.of(patch))
                    .filter(edgeBreak -> edgeBreak.size() < EdgeBreak.LARGEST * part.size())
                    .ifPresent(edgeBreak -> found.put(patch, edgeBreak));
        }
        found.keySet().stream().filter(this::isLandBetweenChamfers).toList().forEach(found::remove);
        addFragments();
        Map<Patch, EdgeBreak> atCorners = new LinkedHashMap<>();
        for (Patch patch : part.patches()) corner(patch).ifPresent(edgeBreak -> atCorners.put(patch, edgeBreak));
        found.putAll(atCorners);
        corners.addAll(atCorners.keySet());
    }

    /** A cut can leave a piece of a break that has lost one of its flanks. It lies on the surface of the rest. */
    private void addFragments() {
        Map<Patch, List<Patch>> bySupport = new HashMap<>();
        found.forEach((patch, edge) -> edge.supports()
                .forEach(support -> bySupport
                        .computeIfAbsent(support, key -> new ArrayList<>())
                        .add(patch)));
        Map<Integer, List<Patch>> bySurface = new HashMap<>();
        bySupport.forEach((support, along) -> bySurface
                .computeIfAbsent(part.surfaceNumber(support), key -> new ArrayList<>())
                .addAll(along));
        for (Patch patch : part.patches()) {
            if (has(patch) || patch.kind() == Patch.Kind.FREE || patch.rims().size() > 1) continue;
            patch.neighbors().stream()
                    .flatMap(support -> bySurface.getOrDefault(part.surfaceNumber(support), List.of()).stream())
                    .filter(rest -> part.sameSurface(rest, patch)
                            && Ranges.diameter(List.of(patch)) <= Ranges.diameter(List.of(rest)))
                    .findFirst()
                    .flatMap(this::of)
                    .ifPresent(edge -> found.put(patch, edge.withoutFlanks()));
        }
    }

    /** The narrow face between two chamfers looks like a third. The true ones lean on wider faces than it does. */
    private boolean isLandBetweenChamfers(Patch patch) {
        EdgeBreak own = found.get(patch);
        if (own == null || own.round() || own.flanks().isEmpty()) return false;
        return own.supports().stream()
                .allMatch(support -> of(support)
                        .filter(other -> !other.round()
                                && other.supports().contains(patch)
                                && widestSupport(other) > widestSupport(own))
                        .isPresent());
    }

    private static double widestSupport(EdgeBreak edgeBreak) {
        return edgeBreak.supports().stream().mapToDouble(Patch::roughArea).max().orElse(0);
    }

    /** A corner patch lies where breaks end, is about their size, and takes the size of the largest. */
    private Optional<EdgeBreak> corner(Patch patch) {
        if (of(patch).filter(own -> !own.flanks().isEmpty()).isPresent()
                || patch.rims().size() > 1) return Optional.empty();
        Set<Patch> ending = new LinkedHashSet<>();
        List<EdgeBreak> around = new ArrayList<>();
        for (Border border : patch.borders()) {
            EdgeBreak other = found.get(border.other());
            if (other == null || other.flanks().isEmpty()) continue;
            if (other.isFlankedBy(border) && (patch.isPlane() || patch.hasAxis())) return Optional.empty();
            boolean endsSquarely = patch.isPlane() && (other.round() || other.runsAlong(patch.axis()));
            if (endsSquarely || (other.round() && patch.isCylinder() && !border.smooth())) return Optional.empty();
            if (ending.add(border.other())) around.add(other);
        }
        if (around.size() < 2 || patch.neighbors().size() > 2 * around.size()) return Optional.empty();
        EdgeBreak largest = Collections.max(around, Comparator.comparingDouble(EdgeBreak::size));
        if (Ranges.diameter(List.of(patch)) > LARGEST_CORNER * largest.size()
                || (largest.round() && patch.borders().stream().noneMatch(Border::smooth))) return Optional.empty();
        return Optional.of(of(patch).filter(EdgeBreak::round).orElse(largest).withoutFlanks());
    }

    public Optional<EdgeBreak> of(Patch patch) {
        return Optional.ofNullable(found.get(patch));
    }

    public boolean has(Patch patch) {
        return found.containsKey(patch);
    }

    /** Whether a patch closes the gap where the links of chains meet. */
    public boolean isCorner(Patch patch) {
        return corners.contains(patch);
    }

    /** The patches, as drawn. */
    public List<Patch> patches() {
        return List.copyOf(found.keySet());
    }

    /**
     * The breaks of the edges between some patches, with the corner patches between those breaks.
     *
     * @param wanted which kinds to take
     */
    public List<Patch> among(Collection<Patch> patches, Predicate<EdgeBreak> wanted) {
        if (found.isEmpty()) return List.of();
        Set<Patch> members = new HashSet<>(patches);
        List<Patch> taken = new ArrayList<>();
        Deque<Patch> pending = new ArrayDeque<>(part.view(patches));
        while (!pending.isEmpty()) {
            for (Border border : pending.remove().borders()) {
                Patch other = border.other();
                EdgeBreak edgeBreak = found.get(other);
                if (edgeBreak == null || members.contains(other) || !liesAmong(other, edgeBreak, members)) continue;
                if (isCorner(other) || wanted.test(edgeBreak)) {
                    members.add(other);
                    taken.add(other);
                    pending.add(other);
                }
            }
        }
        return taken;
    }

    private boolean liesAmong(Patch patch, EdgeBreak edgeBreak, Set<Patch> members) {
        Set<Patch> needed = edgeBreak.flanks().isEmpty() ? patch.neighbors() : edgeBreak.supports();
        return needed.size() > 1 && needed.stream().allMatch(other -> members.contains(other) || isCorner(other));
    }
}
