package dev.facegraph.nonmanifold;

import dev.facegraph.modeling.internal.cells.Lumps;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A connected piece of space that faces cut off from the rest: the one outside, or a bounded cell. */
public final class Region extends Entity {
    Region(Cells cells, int index) {
        super(cells, index);
    }

    /** Returns {@code r0} for the outside, and {@code r1} onwards for the others. */
    @Override
    public String id() {
        return "r" + index;
    }

    /** Returns the region's name, or the empty string. */
    public String name() {
        return cells.filling(live()).name();
    }

    /** Tells whether this is the region that reaches to infinity. */
    public boolean isOutside() {
        return index == Cells.OUTSIDE;
    }

    /** Tells whether the region is filled with material. */
    public boolean isSolid() {
        return cells.filling(live()).solid();
    }

    /** Returns the places, in the list given to {@link NonManifoldModel#join}, of the solids that hold the region. */
    public List<Integer> sources() {
        return cells.filling(live()).sources();
    }

    /** Returns the faces that have this region on one side and the other on the other. */
    public List<CellFace> facesSharedWith(Region other) {
        live();
        if (!other.cells.equals(cells)) {
            throw new ModelingException(other.id() + " belongs to another model", other.id());
        }
        int beyond = other.live();
        return sides().filter(side -> cells.regionOfSide(side ^ 1) == beyond)
                .map(side -> side >> 1)
                .distinct()
                .mapToObj(face -> new CellFace(cells, face))
                .toList();
    }

    /** Returns the volume, which is infinite for the outside. */
    public double volume() {
        return isOutside() ? Double.POSITIVE_INFINITY : new Enclosure(cells, walls()).volume;
    }

    /**
     * Returns the region as a face adjacency graph with maximal faces, ready for recognition. Sheets and wires inside
     * the region are left out. A face keeps the id of the first face of the model that it covers.
     *
     * @throws ModelingException for the outside, and for a region that has no volume
     */
    public Solid toSolid() {
        if (isOutside()) throw new ModelingException("the outside is unbounded, so it is no solid", id());
        List<Lumps.Lump> lumps = Lumps.of(cells.complex, walls(), cells.tolerance.linear(), cells.tolerance);
        if (lumps.size() != 1) {
            throw new ModelingException("the faces of region " + id() + " pass through each other", id());
        }
        return lumps.get(0).solid();
    }

    private int[] walls() {
        return Arrays.stream(cells.shells(live()))
                .flatMap(shell -> Arrays.stream(cells.walls(shell)))
                .toArray();
    }

    private IntStream sides() {
        return shellIndices().flatMap(cells::sides);
    }

    private IntStream gather(Function<RegionShell, IntStream> query) {
        return shellIndices().flatMap(shell -> query.apply(new RegionShell(cells, shell)));
    }

    @Override
    boolean existsIn(Cells store) {
        return store.fillings.get(index) != null;
    }

    @Override
    IntStream regionIndices() {
        return sides().map(side -> cells.regionOfSide(side ^ 1))
                .filter(region -> region != index)
                .distinct();
    }

    @Override
    IntStream shellIndices() {
        return Arrays.stream(cells.shells(index));
    }

    @Override
    IntStream faceIndices() {
        return gather(RegionShell::faceIndices);
    }

    @Override
    IntStream edgeIndices() {
        return gather(RegionShell::edgeIndices);
    }

    @Override
    IntStream vertexIndices() {
        return gather(RegionShell::vertexIndices);
    }
}
