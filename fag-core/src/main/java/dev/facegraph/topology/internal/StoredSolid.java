package dev.facegraph.topology.internal;

import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Transform;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Element;
import dev.facegraph.topology.EulerCounts;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Shell;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A store that has no dead slots and is never written again. */
public final class StoredSolid implements Solid {
    private static final Derived<Ids> IDS = new Derived<>(
            Ids.class, solid -> new Ids(byId(solid.faces()), byId(solid.edges()), byId(solid.vertices())));

    final Map<Derived<?>, Object> cache = new ConcurrentHashMap<>();
    private final Store store;
    private final Tolerance tolerance;

    private record Ids(Map<String, Face> faces, Map<String, Edge> edges, Map<String, Vertex> vertices) {}

    StoredSolid(Store store, Tolerance tolerance) {
        this.store = store;
        this.tolerance = tolerance;
    }

    /** The arrays of a solid, for reading only. */
    public static Store storeOf(Solid solid) {
        return ((StoredSolid) solid).store;
    }

    /** The index of one of a solid's elements; any other is refused with a {@link ModelingException}. */
    public static int indexIn(Solid solid, Element element) {
        if (((StoreHandle) element).store == storeOf(solid)) return element.index();
        String kind = element instanceof Face ? "face " : element instanceof Edge ? "edge " : "vertex ";
        throw new ModelingException(kind + element.id() + " belongs to another solid", element.id());
    }

    @Override
    public List<Face> faces() {
        return HandleList.allFaces(store);
    }

    @Override
    public List<Edge> edges() {
        return HandleList.allEdges(store);
    }

    @Override
    public List<Vertex> vertices() {
        return HandleList.allVertices(store);
    }

    @Override
    public List<Shell> shells() {
        return HandleList.allShells(store);
    }

    @Override
    public Optional<Face> face(String id) {
        return Optional.ofNullable(IDS.of(this).faces().get(id));
    }

    @Override
    public Optional<Edge> edge(String id) {
        return Optional.ofNullable(IDS.of(this).edges().get(id));
    }

    @Override
    public Optional<Vertex> vertex(String id) {
        return Optional.ofNullable(IDS.of(this).vertices().get(id));
    }

    private static <T extends Element> Map<String, T> byId(List<T> elements) {
        Map<String, T> map = new HashMap<>();
        elements.forEach(element -> map.putIfAbsent(element.id(), element));
        return map;
    }

    @Override
    public EulerCounts counts() {
        return store.counts();
    }

    @Override
    public Tolerance tolerance() {
        return tolerance;
    }

    @Override
    public Solid transformed(Transform transform) {
        SolidBuilder builder = new SolidBuilder();
        builder.addAll(store, transform);
        return builder.build(new Tolerance(tolerance.linear() * transform.scale(), tolerance.angular()));
    }

    @Override
    public String toString() {
        return "Solid" + counts().toString().substring("EulerCounts".length());
    }
}
