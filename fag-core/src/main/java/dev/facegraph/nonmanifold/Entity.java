package dev.facegraph.nonmanifold;

import dev.facegraph.topology.ModelingException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the six primary entities. Each answers the same six queries, which makes the paper's 36 adjacency relations.
 * Unless a query says that it is ordered, it lists each entity once, in an order that is the same on every run.
 *
 * <p>Entities are handles: two are equal when they are the same entity of the same model or editor. Asking one that
 * an operator has killed throws a {@link ModelingException}.
 */
public abstract sealed class Entity permits Region, RegionShell, CellLoop, NamedEntity {
    final Cells cells;
    final int index;

    Entity(Cells cells, int index) {
        this.cells = cells;
        this.index = index;
    }

    /** Returns an id that is unique among the entities of its kind, and survives editing. */
    public abstract String id();

    /** Returns the regions on its sides, in radial order for an edge; for a region, those across its faces. */
    public final List<Region> regions() {
        return answer(this::regionIndices, Region::new);
    }

    /** Returns the shells that hold it, in radial order for an edge; for a shell, those across its faces. */
    public final List<RegionShell> shells() {
        return answer(this::shellIndices, RegionShell::new);
    }

    /** Returns its faces, in radial order for an edge; for a face, those that share an edge with it. */
    public final List<CellFace> faces() {
        return answer(this::faceIndices, CellFace::new);
    }

    /** Returns its loops, in radial order for an edge; for a loop, those that share an edge with it. */
    public final List<CellLoop> loops() {
        return answer(this::loopIndices, CellLoop::new);
    }

    /** Returns its edges, in loop order for a face or loop; for an edge, those that share a vertex with it. */
    public final List<CellEdge> edges() {
        return answer(this::edgeIndices, CellEdge::new);
    }

    /** Returns its vertices, in loop order for a face or loop; for a vertex, the far ends of its edges. */
    public final List<CellVertex> vertices() {
        return answer(this::vertexIndices, CellVertex::new);
    }

    abstract boolean existsIn(Cells store);

    IntStream regionIndices() {
        return shellIndices().map(cells::regionOf);
    }

    abstract IntStream shellIndices();

    abstract IntStream faceIndices();

    IntStream loopIndices() {
        return faceIndices().flatMap(face -> Arrays.stream(cells.complex.loops(face)));
    }

    abstract IntStream edgeIndices();

    abstract IntStream vertexIndices();

    /** The index, once it is known to be alive. */
    final int live() {
        if (!existsIn(cells)) throw new ModelingException(id() + " has been killed", id());
        return index;
    }

    final IntStream edgesOf(int[] uses) {
        return Arrays.stream(uses)
                .map(cells.complex::course)
                .filter(course -> course >= 0)
                .map(course -> course >> 1);
    }

    /** All the uses of the same edges, each ring in radial order. */
    final IntStream usesBeside(int[] uses) {
        return edgesOf(uses).flatMap(edge -> Arrays.stream(cells.complex.radialUses(edge)));
    }

    private <T> List<T> answer(Supplier<IntStream> indices, BiFunction<Cells, Integer, T> handle) {
        live();
        return indices.get().mapToObj(found -> handle.apply(cells, found)).toList();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Entity entity
                && entity.getClass() == getClass()
                && entity.cells.equals(cells)
                && entity.index == index;
    }

    @Override
    public final int hashCode() {
        return index;
    }

    @Override
    public final String toString() {
        return id();
    }
}
