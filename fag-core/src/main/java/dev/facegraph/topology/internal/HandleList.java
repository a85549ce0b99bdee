package dev.facegraph.topology.internal;

import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Loop;
import dev.facegraph.topology.Shell;
import dev.facegraph.topology.Vertex;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable list of handles that holds only their indices. It is one class for every kind, without lambdas, so
 * that the compiler can inline a loop over it and drop the handles.
 */
final class HandleList<T> extends AbstractList<T> implements RandomAccess {
    private static final int VERTEX = 0;
    private static final int EDGE = 1;
    private static final int FACE = 2;
    private static final int HALF_EDGE = 3;
    private static final int LOOP = 4;
    private static final int SHELL = 5;

    private final int kind;
    private final Store store;
    private final int size;

    /** Null where the list is of all the slots, in their order. */
    private final int @Nullable [] indices;

    private HandleList(int kind, Store store, int size, int @Nullable [] indices) {
        this.kind = kind;
        this.store = store;
        this.size = size;
        this.indices = indices;
    }

    static List<Vertex> vertices(Store store, int... indices) {
        return new HandleList<>(VERTEX, store, indices.length, indices);
    }

    static List<Edge> edges(Store store, int... indices) {
        return new HandleList<>(EDGE, store, indices.length, indices);
    }

    static List<Face> faces(Store store, int... indices) {
        return new HandleList<>(FACE, store, indices.length, indices);
    }

    static List<HalfEdge> halfEdges(Store store, int[] indices) {
        return new HandleList<>(HALF_EDGE, store, indices.length, indices);
    }

    static List<Loop> loops(Store store, int[] indices) {
        return new HandleList<>(LOOP, store, indices.length, indices);
    }

    /** The edge of each half-edge. The array is overwritten. */
    static List<Edge> edgesOf(Store store, int[] sides) {
        for (int i = 0; i < sides.length; i++) sides[i] >>= 1;
        return edges(store, sides);
    }

    static List<Vertex> allVertices(Store store) {
        return new HandleList<>(VERTEX, store, store.vertices.slots(), null);
    }

    static List<Edge> allEdges(Store store) {
        return new HandleList<>(EDGE, store, store.edges.slots(), null);
    }

    static List<Face> allFaces(Store store) {
        return new HandleList<>(FACE, store, store.faces.slots(), null);
    }

    static List<Shell> allShells(Store store) {
        return new HandleList<>(SHELL, store, store.shells.slots(), null);
    }

    @Override
    @SuppressWarnings("unchecked") // The factories pair each kind with its type.
    public T get(int place) {
        int index = indices == null ? Objects.checkIndex(place, size) : indices[place];
        return (T)
                switch (kind) {
                    case VERTEX -> new VertexHandle(store, index);
                    case EDGE -> new EdgeHandle(store, index);
                    case FACE -> new FaceHandle(store, index);
                    case HALF_EDGE -> new HalfEdgeHandle(store, index);
                    case LOOP -> new LoopHandle(store, index);
                    default -> new ShellHandle(store, index);
                };
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Iterator<T> iterator() {
        return new Iterator<>() {
            private int place;

            @Override
            public boolean hasNext() {
                return place < size;
            }

            @Override
            public T next() {
                if (place >= size) throw new NoSuchElementException();
                return get(place++);
            }
        };
    }
}
