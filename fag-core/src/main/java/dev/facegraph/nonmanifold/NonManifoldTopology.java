package dev.facegraph.nonmanifold;

import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The queries that a {@link NonManifoldModel} and a {@link NonManifoldEditor} share. Each list is made when asked for. */
public abstract sealed class NonManifoldTopology permits NonManifoldModel, NonManifoldEditor {
    NonManifoldTopology() {}

    abstract Cells cells();

    /** Returns the region that reaches to infinity. */
    public final Region outside() {
        return new Region(cells(), Cells.OUTSIDE);
    }

    /** Returns the outside, then the bounded regions. */
    public final List<Region> regions() {
        return all(cells().fillings.size(), Region::new);
    }

    /** Returns the shells of all the regions. */
    public final List<RegionShell> shells() {
        return all(cells().shellSlots(), RegionShell::new);
    }

    /** Returns the faces in the order in which they were made. */
    public final List<CellFace> faces() {
        return all(cells().complex.faceSlots(), CellFace::new);
    }

    /** Returns the loops of all the faces. */
    public final List<CellLoop> loops() {
        return all(cells().complex.loopSlots(), CellLoop::new);
    }

    /** Returns the edges in the order in which they were made, wires included. */
    public final List<CellEdge> edges() {
        return all(cells().complex.edgeSlots(), CellEdge::new);
    }

    /** Returns the vertices in the order in which they were made, isolated ones included. */
    public final List<CellVertex> vertices() {
        return all(cells().complex.vertexSlots(), CellVertex::new);
    }

    /** Returns the region around a point. On a face, either of its regions may be given. */
    public final Region regionAt(Vec3 point) {
        if (!point.isFinite()) throw new IllegalArgumentException("a point must be finite, unlike " + point);
        return new Region(cells(), cells().regionAt(point));
    }

    /** Counts the entities. The cycles are not stored, and follow from the formula. */
    public final CellCounts counts() {
        int vertices = vertices().size();
        int edges = edges().size();
        int faces = faces().size();
        int holeLoops = loops().size() - faces;
        int regions = regions().size() - 1;
        int voidShells = shells().size() - regions;
        int cycles = voidShells + regions - (vertices - edges + faces - holeLoops);
        return new CellCounts(vertices, edges, faces, holeLoops, voidShells, cycles, regions);
    }

    /** Returns how far the geometry can be trusted. */
    public final Tolerance tolerance() {
        return cells().tolerance;
    }

    private <T extends Entity> List<T> all(int slots, BiFunction<Cells, Integer, T> handle) {
        Cells cells = cells();
        return IntStream.range(0, slots)
                .mapToObj(index -> handle.apply(cells, index))
                .filter(entity -> entity.existsIn(cells))
                .toList();
    }
}
