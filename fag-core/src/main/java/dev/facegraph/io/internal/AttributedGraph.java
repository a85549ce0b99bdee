package dev.facegraph.io.internal;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.geometry.internal.Kinds;
import dev.facegraph.hierarchy.Attachment;
import dev.facegraph.hierarchy.Hierarchy;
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
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.DefaultAttribute;

/** A solid's graph with what the graph formats say of each element. */
public final class AttributedGraph {
    private static final String MAIN_SHAPE = "main shape";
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
        solid.edges().forEach(edge -> addEdge(edge, ""));
        if (vertexNodes) solid.vertices().forEach(vertex -> addVertex(solid, vertex));
    }

    /**
     * A structured graph: a node for each component of the tree, an arc to each from its parent's, and the faces and
     * edges of each component. Those of an attribute have its id before their own.
     */
    public AttributedGraph(Hierarchy hierarchy) {
        nodes.add(new Node(MAIN_SHAPE, component(MAIN_SHAPE, MAIN_SHAPE, 0)));
        hierarchy.mainShape().faces().forEach(face -> addMember(face, "face", MAIN_SHAPE, ""));
        hierarchy.mainShape().edges().forEach(edge -> addEdge(edge, ""));
        hierarchy.attributes().forEach(attribute -> {
            String prefix = attribute.id() + "/";
            Map<String, Attribute> facts = component(prefix, attribute.id(), attribute.level());
            Attachment attachment = attribute.attachment();
            facts.put("type", text(attribute.type()));
            facts.put("attachment", text(attachment.kind().key()));
            facts.put("boundaryNodes", text(String.join(" ", attachment.boundaryNodes())));
            attribute.volume().ifPresent(volume -> facts.put("volume", number(volume)));
            attribute.obstacle().ifPresent(obstacle -> facts.put("obstacle", text(obstacle)));
            nodes.add(new Node(prefix, facts));
            String parent = attribute.parent().map(above -> above.id() + "/").orElse(MAIN_SHAPE);
            arcs.add(new Arc(prefix, parent, prefix, Map.of("kind", text("refinement"))));
            Set<String> own = attribute.faces().stream().map(Face::id).collect(Collectors.toSet());
            Graph<Face, Edge> graph = attribute.graph();
            graph.vertexSet()
                    .forEach(face -> addMember(face, own.contains(face.id()) ? "face" : "boundary", prefix, prefix));
            graph.edgeSet().forEach(edge -> addEdge(edge, prefix));
        });
    }

    private static Map<String, Attribute> component(String id, String name, int level) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        attributes.put("kind", text("component"));
        attributes.put("name", text(name));
        attributes.put("component", text(id));
        attributes.put("level", DefaultAttribute.createAttribute(level));
        return attributes;
    }

    private void addMember(Face face, String kind, String component, String prefix) {
        Map<String, Attribute> attributes = attributesOf(face, kind);
        attributes.put("component", text(component));
        attributes.put("face", text(face.id()));
        attributes.put("surface", text(Kinds.of(face.surface())));
        nodes.add(new Node(prefix + face.id(), attributes));
    }

    private void addEdge(Edge edge, String prefix) {
        Cancellation.check();
        Map<String, Attribute> attributes = attributesOf(edge, "edge");
        attributes.put("curve", text(Kinds.of(edge.span().curve())));
        attributes.put("convexity", text(Convexity.of(edge).key()));
        attributes.put("length", number(length(edge.span())));
        attributes.put("vertices", ids(edge.vertices()));
        arcs.add(new Arc(
                prefix + edge.id(),
                prefix + edge.left().id(),
                prefix + edge.right().id(),
                attributes));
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
