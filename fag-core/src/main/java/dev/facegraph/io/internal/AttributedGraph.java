package dev.facegraph.io.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.geometry.internal.Kinds;
import dev.facegraph.measure.Convexity;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.internal.Spans;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Element;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Shell;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.Vertex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.DefaultAttribute;

/** A solid's graph with what the graph formats say of each element. */
public final class AttributedGraph {
    private static final MathContext DIGITS = new MathContext(10);
    /** Pieces for each smooth stretch of an edge, with which Simpson's rule gives its length to about 1e-7. */
    private static final int LENGTH_PIECES = 8;

    /** A face, or a vertex. */
    public record Node(String id, Map<String, Attribute> attributes) {}

    /** An edge, or the link from a vertex's node to one of its faces. */
    public record Arc(String id, String source, String target, Map<String, Attribute> attributes) {}

    public final List<Node> nodes = new ArrayList<>();
    public final List<Arc> arcs = new ArrayList<>();

    /** With {@code vertexNodes}, each hyperarc becomes a node joined to its faces. */
    public AttributedGraph(Solid solid, boolean vertexNodes) {
        MassProperties mass = MassProperties.of(solid);
        Map<Shell, Integer> shells = new HashMap<>();
        solid.shells().forEach(shell -> shells.put(shell, shells.size()));
        for (Face face : solid.faces()) {
            Map<String, Attribute> attributes = attributesOf(face, "face");
            attributes.put("surface", text(Kinds.of(face.surface())));
            attributes.put("area", number(mass.area(face)));
            attributes.put(
                    "loops", DefaultAttribute.createAttribute(face.loops().size()));
            attributes.put("shell", DefaultAttribute.createAttribute(Objects.requireNonNull(shells.get(face.shell()))));
            attributes.put("vertices", ids(face.vertices()));
            nodes.add(new Node(face.id(), attributes));
        }
        solid.edges().forEach(this::addEdge);
        if (vertexNodes) solid.vertices().forEach(vertex -> addVertex(solid, vertex));
    }

    private void addEdge(Edge edge) {
        Cancellation.check();
        Map<String, Attribute> attributes = attributesOf(edge, "edge");
        attributes.put("curve", text(Kinds.of(edge.span().curve())));
        attributes.put("convexity", text(Convexity.of(edge).key()));
        attributes.put("length", number(length(edge.span())));
        attributes.put("vertices", ids(edge.vertices()));
        arcs.add(new Arc(edge.id(), edge.left().id(), edge.right().id(), attributes));
    }

    private void addVertex(Solid solid, Vertex vertex) {
        String id = vertex.id();
        while (solid.face(id).isPresent()) id += "'";
        Map<String, Attribute> attributes = attributesOf(vertex, "vertex");
        attributes.put("x", number(vertex.point().x()));
        attributes.put("y", number(vertex.point().y()));
        attributes.put("z", number(vertex.point().z()));
        nodes.add(new Node(id, attributes));
        for (Face face : new LinkedHashSet<>(vertex.faces())) {
            arcs.add(new Arc(id + "/" + face.id(), id, face.id(), Map.of("kind", text("hyperarc"))));
        }
    }

    private static double length(CurveSpan span) {
        double[] shares = Spans.shares(span);
        double sum = 0;
        for (int i = 1; i < shares.length; i++) {
            double step = (shares[i] - shares[i - 1]) / LENGTH_PIECES;
            for (int k = 0; k <= LENGTH_PIECES; k++) {
                int weight = k % LENGTH_PIECES == 0 ? 1 : 2 + 2 * (k % 2);
                sum += weight
                        * step
                        / 3
                        * span.curve()
                                .derivative(span.parameter(shares[i - 1] + k * step))
                                .length();
            }
        }
        return sum * Math.abs(span.to() - span.from());
    }

    private static Map<String, Attribute> attributesOf(Element element, String kind) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        attributes.put("kind", text(kind));
        attributes.put("name", text(element.name()));
        return attributes;
    }

    private static Attribute ids(List<Vertex> vertices) {
        return text(String.join(" ", vertices.stream().map(Vertex::id).toList()));
    }

    static Attribute text(String text) {
        return DefaultAttribute.createAttribute(text);
    }

    private static Attribute number(double number) {
        return DefaultAttribute.createAttribute(new BigDecimal(number, DIGITS).doubleValue());
    }
}
