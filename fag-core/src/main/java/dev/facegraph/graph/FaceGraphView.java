package dev.facegraph.graph;

import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Element;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import dev.facegraph.topology.Solid;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/** Answers JGraphT's questions from the solid's own links, and keeps nothing. */
final class FaceGraphView extends AbstractGraph<Face, Edge> {
    private final Set<Face> faces;
    private final Set<Edge> edges;

    FaceGraphView(Solid solid) {
        faces = new ElementSet<>(solid.faces());
        edges = new ElementSet<>(solid.edges());
    }

    /** A solid's list of faces or edges, in which an element's index says where to look for it. */
    private static final class ElementSet<T extends Element> extends AbstractSet<T> {
        private final List<T> elements;

        ElementSet(List<T> elements) {
            this.elements = elements;
        }

        @Override
        public boolean contains(@Nullable Object other) {
            return other instanceof Element element
                    && element.index() < elements.size()
                    && elements.get(element.index()).equals(element);
        }

        @Override
        public Iterator<T> iterator() {
            return elements.iterator();
        }

        @Override
        public int size() {
            return elements.size();
        }
    }

    @Override
    public Set<Face> vertexSet() {
        return faces;
    }

    @Override
    public Set<Edge> edgeSet() {
        return edges;
    }

    @Override
    public boolean containsVertex(Face face) {
        return faces.contains(face);
    }

    @Override
    public boolean containsEdge(Edge edge) {
        return edges.contains(edge);
    }

    @Override
    public @Nullable Set<Edge> getAllEdges(Face source, Face target) {
        if (!containsVertex(source) || !containsVertex(target)) return null;
        Set<Edge> shared = new LinkedHashSet<>();
        for (HalfEdge side : source.halfEdges()) {
            if (side.twin().face().equals(target)) shared.add(side.edge());
        }
        return Collections.unmodifiableSet(shared);
    }

    @Override
    public @Nullable Edge getEdge(Face source, Face target) {
        Set<Edge> shared = getAllEdges(source, target);
        return shared == null || shared.isEmpty() ? null : shared.iterator().next();
    }

    @Override
    public Set<Edge> edgesOf(Face face) {
        assertVertexExist(face);
        return Collections.unmodifiableSet(new LinkedHashSet<>(face.edges()));
    }

    @Override
    public Set<Edge> incomingEdgesOf(Face face) {
        return edgesOf(face);
    }

    @Override
    public Set<Edge> outgoingEdgesOf(Face face) {
        return edgesOf(face);
    }

    @Override
    public int degreeOf(Face face) {
        assertVertexExist(face);
        return face.halfEdges().size();
    }

    @Override
    public int inDegreeOf(Face face) {
        return degreeOf(face);
    }

    @Override
    public int outDegreeOf(Face face) {
        return degreeOf(face);
    }

    @Override
    public Face getEdgeSource(Edge edge) {
        return edge.left();
    }

    @Override
    public Face getEdgeTarget(Edge edge) {
        return edge.right();
    }

    @Override
    public double getEdgeWeight(Edge edge) {
        return DEFAULT_EDGE_WEIGHT;
    }

    @Override
    public GraphType getType() {
        return DefaultGraphType.pseudograph().asUnmodifiable();
    }

    @Override
    public @Nullable Supplier<Face> getVertexSupplier() {
        return null;
    }

    @Override
    public @Nullable Supplier<Edge> getEdgeSupplier() {
        return null;
    }

    @Override
    public Face addVertex() {
        throw readOnly();
    }

    @Override
    public boolean addVertex(Face face) {
        throw readOnly();
    }

    @Override
    public Edge addEdge(Face source, Face target) {
        throw readOnly();
    }

    @Override
    public boolean addEdge(Face source, Face target, Edge edge) {
        throw readOnly();
    }

    @Override
    public boolean removeVertex(Face face) {
        throw readOnly();
    }

    @Override
    public Edge removeEdge(Face source, Face target) {
        throw readOnly();
    }

    @Override
    public boolean removeEdge(Edge edge) {
        throw readOnly();
    }

    @Override
    public void setEdgeWeight(Edge edge, double weight) {
        throw readOnly();
    }

    private static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("the view is read-only; change a solid with a SolidEditor");
    }
}
