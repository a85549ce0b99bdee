package dev.facegraph.modeling;

import dev.facegraph.geometry.Plane;
import dev.facegraph.modeling.internal.cells.Lumps;
import dev.facegraph.modeling.internal.cells.Touchings;
import dev.facegraph.modeling.internal.overlay.HalfSpace;
import dev.facegraph.modeling.internal.overlay.Overlay;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Splits solids by a plane, and forms their unions, intersections and differences. Coplanar faces, shared edges and
 * vertices on faces are all allowed. Results have maximal faces, and keep the ids, names and attributes of what
 * survives.
 *
 * <p>Only planar faces are cut. A curved face passes through exactly if the other operand keeps away from its inside
 * and cuts none of its curved edges. Otherwise every method throws a {@link ModelingException}, unless
 * {@link SetOptions#withFaceting} allows facets.
 */
public final class SetOperations {
    private SetOperations() {}

    /** Returns what is in either solid. */
    public static SetResult union(Solid first, Solid second) {
        return apply(SetOperation.UNION, List.of(first), List.of(second), SetOptions.DEFAULT);
    }

    /** Returns what is in both solids. */
    public static SetResult intersection(Solid first, Solid second) {
        return apply(SetOperation.INTERSECTION, List.of(first), List.of(second), SetOptions.DEFAULT);
    }

    /** Returns the first solid less the second. */
    public static SetResult difference(Solid first, Solid second) {
        return apply(SetOperation.DIFFERENCE, List.of(first), List.of(second), SetOptions.DEFAULT);
    }

    /** Combines two operands, each the union of any number of solids, such as those of an earlier result. */
    public static SetResult apply(SetOperation operation, List<Solid> first, List<Solid> second, SetOptions options) {
        List<Solid> all = Stream.concat(first.stream(), second.stream()).toList();
        return Overlay.compute(
                all,
                place -> place < first.size() ? "the first operand" : "the second operand",
                options,
                overlay -> select(overlay, operation, all, first.size()));
    }

    /** Cuts a solid with a plane. */
    public static Split split(Solid solid, Plane plane) {
        return split(List.of(solid), plane, SetOptions.DEFAULT);
    }

    /** Cuts the union of some solids with a plane. */
    public static Split split(List<Solid> solids, Plane plane, SetOptions options) {
        List<Solid> all = new ArrayList<>(solids);
        if (solids.stream().anyMatch(solid -> !solid.faces().isEmpty())) all.add(HalfSpace.below(plane, solids));
        return Overlay.compute(
                all,
                place -> place < solids.size() ? "the solid" : "the plane",
                options,
                overlay -> new Split(
                        select(overlay, SetOperation.DIFFERENCE, solids, solids.size()),
                        select(overlay, SetOperation.INTERSECTION, solids, solids.size())));
    }

    /**
     * Draws a result from an overlay.
     *
     * @param given the caller's solids; the overlay may have a half-space after them
     * @param firstCount how many of them form the first operand
     */
    private static SetResult select(Overlay overlay, SetOperation operation, List<Solid> given, int firstCount) {
        int[] sides = overlay.boundary(holders ->
                operation.keeps(holders.previousSetBit(firstCount - 1) >= 0, holders.nextSetBit(firstCount) >= 0));
        List<Solid> solids = new ArrayList<>();
        Map<Face, List<FaceOrigin>> origins = new HashMap<>();
        for (Lumps.Lump lump : Lumps.of(overlay.complex(), sides, overlay.tolerance(), overlay.resultTolerance())) {
            solids.add(lump.solid());
            for (Face face : lump.solid().faces()) {
                origins.put(
                        face,
                        lump.sources().get(face.index()).stream()
                                .flatMap(source -> overlay.owners(source).stream())
                                .filter(owner -> owner.operand() < given.size())
                                .sorted(Comparator.comparingInt(Overlay.Owner::operand))
                                .map(owner -> new FaceOrigin(
                                        owner.operand() < firstCount
                                                ? FaceOrigin.Operand.FIRST
                                                : FaceOrigin.Operand.SECOND,
                                        given.get(owner.operand()),
                                        overlay.original(owner)))
                                .distinct()
                                .toList());
            }
        }
        return new SetResult(solids, origins, contacts(overlay, sides), overlay.tolerance(), overlay.isFaceted());
    }

    private static List<Contact> contacts(Overlay overlay, int[] sides) {
        BitSet kept = new BitSet();
        for (int side : sides) kept.set(side >> 1);
        return Touchings.of(overlay.complex(), kept::get, overlay.tolerance()).stream()
                .map(found -> new Contact(
                        found.alongEdge() ? Contact.Kind.EDGE : Contact.Kind.POINT, found.start(), found.end()))
                .toList();
    }
}
