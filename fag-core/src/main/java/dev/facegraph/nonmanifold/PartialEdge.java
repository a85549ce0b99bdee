package dev.facegraph.nonmanifold;

import dev.facegraph.modeling.internal.cells.Complex;
import dev.facegraph.topology.ModelingException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One passage of a loop along an edge, or the single vertex of a loop. A handle, like an {@link Entity}. */
public final class PartialEdge {
    private final Cells cells;
    private final int use;

    PartialEdge(Cells cells, int use) {
        this.cells = cells;
        this.use = use;
    }

    /** Returns the edge; none if the loop is a single vertex. */
    public Optional<CellEdge> edge() {
        int course = cells.complex.course(live());
        return course < 0 ? Optional.empty() : Optional.of(new CellEdge(cells, course >> 1));
    }

    /** Tells whether the loop runs from the edge's start to its end. */
    public boolean forward() {
        int course = cells.complex.course(live());
        return course >= 0 && (course & 1) == 0;
    }

    /** Returns the vertex that the loop leaves here. */
    public CellVertex start() {
        return new CellVertex(cells, cells.complex.start(live()));
    }

    /** Returns the loop that this is part of. */
    public CellLoop loop() {
        return new CellLoop(cells, cells.complex.loopOf(live()));
    }

    /** Returns the face of {@link #loop}. */
    public CellFace face() {
        return loop().face();
    }

    /** Returns the next partial edge of the loop. */
    public PartialEdge next() {
        return new PartialEdge(cells, cells.complex.next(live()));
    }

    /** Returns the partial edge before this one in the loop. */
    public PartialEdge previous() {
        return new PartialEdge(cells, cells.complex.previous(live()));
    }

    /** Returns the next partial edge about the edge, counter-clockwise seen from its end. */
    public PartialEdge radialNext() {
        return edge().isEmpty() ? this : new PartialEdge(cells, cells.complex.radialNext(use));
    }

    /** Returns the next partial edge about the edge, clockwise seen from its end. */
    public PartialEdge radialPrevious() {
        return edge().isEmpty() ? this : new PartialEdge(cells, cells.complex.radialPrevious(use));
    }

    private int live() {
        if (cells.complex.loopOf(use) == Complex.NONE) throw new ModelingException("the partial edge has been killed");
        return use;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PartialEdge partial && partial.cells.equals(cells) && partial.use == use;
    }

    @Override
    public int hashCode() {
        return use;
    }

    @Override
    public String toString() {
        return "partial edge " + (use + 1);
    }
}
