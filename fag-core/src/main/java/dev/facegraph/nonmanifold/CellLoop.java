package dev.facegraph.nonmanifold;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.internal.cells.Complex;
import dev.facegraph.modeling.internal.cells.Polylines;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One connected boundary of a face: a closed chain of partial edges, or a single vertex. */
public final class CellLoop extends Entity {
    CellLoop(Cells cells, int index) {
        super(cells, index);
    }

    @Override
    public String id() {
        return "l" + (index + 1);
    }

    /** Returns the face that the loop bounds. */
    public CellFace face() {
        return new CellFace(cells, cells.complex.faceOfLoop(live()));
    }

    /** Tells whether this is its face's outer loop, as opposed to a hole loop. */
    public boolean isOuter() {
        return cells.complex.loops(face().index)[0] == index;
    }

    /** Returns the partial edges in order. A loop that is a single vertex has one, without an edge. */
    public List<PartialEdge> partialEdges() {
        return Arrays.stream(cells.complex.loopUses(live()))
                .mapToObj(use -> new PartialEdge(cells, use))
                .toList();
    }

    /** The vector area. */
    Vec3 area() {
        int[] courses = Arrays.stream(cells.complex.loopUses(index))
                .map(cells.complex::course)
                .toArray();
        return courses[0] < 0 ? Vec3.ZERO : Polylines.area(cells.complex, courses);
    }

    @Override
    boolean existsIn(Cells store) {
        return store.complex.faceOfLoop(index) != Complex.NONE;
    }

    @Override
    IntStream shellIndices() {
        return face().shellIndices();
    }

    @Override
    IntStream faceIndices() {
        return IntStream.of(face().index);
    }

    @Override
    IntStream loopIndices() {
        return usesBeside(cells.complex.loopUses(index))
                .map(cells.complex::loopOf)
                .filter(loop -> loop != index)
                .distinct();
    }

    @Override
    IntStream edgeIndices() {
        return edgesOf(cells.complex.loopUses(index));
    }

    @Override
    IntStream vertexIndices() {
        return Arrays.stream(cells.complex.loopUses(index)).map(cells.complex::start);
    }
}
