package dev.facegraph.nonmanifold;

import dev.facegraph.modeling.SetOptions;
import dev.facegraph.modeling.internal.overlay.Overlay;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.BitSet;
import java.util.List;

/** Any mixture of solid cells, sheets, wires and points. Immutable, and safe to share between threads. */
public final class NonManifoldModel extends NonManifoldTopology {
    private final Cells cells;

    NonManifoldModel(Cells cells) {
        this.cells = cells;
    }

    /** Starts a model that is given in bulk, as vertices, edges and faces. */
    public static NonManifoldBuilder builder() {
        return new NonManifoldBuilder();
    }

    /** As {@link #join(List, SetOptions)}, refusing to cut curved faces. */
    public static NonManifoldModel join(List<Solid> solids) {
        return join(solids, SetOptions.DEFAULT);
    }

    /**
     * Joins solids into one cellular model. Where they touch they share faces, edges and vertices, and where they
     * overlap the common part is a region of its own. {@link Region#sources} tells which solids hold a region.
     *
     * @throws ModelingException as {@link dev.facegraph.modeling.SetOperations} does, for curved faces that must be cut
     */
    public static NonManifoldModel join(List<Solid> solids, SetOptions options) {
        return Overlay.compute(solids, place -> "solid " + (place + 1), options, overlay -> {
            Cells cells = RegionFinder.find(overlay.complex(), overlay.resultTolerance());
            for (int region = 1; region < cells.fillings.size(); region++) {
                BitSet holders = overlay.holders(cells.walls(cells.shells(region)[0])[0]);
                cells.fillings.set(
                        region,
                        new Cells.Filling(
                                !holders.isEmpty(), "", holders.stream().boxed().toList()));
            }
            return new NonManifoldModel(cells);
        });
    }

    /** Returns each solid region as a face adjacency graph; see {@link Region#toSolid}. */
    public List<Solid> solids() {
        return regions().stream().filter(Region::isSolid).map(Region::toSolid).toList();
    }

    @Override
    Cells cells() {
        return cells;
    }

    @Override
    public String toString() {
        return "NonManifoldModel" + counts().toString().substring("CellCounts".length());
    }
}
