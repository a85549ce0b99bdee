package dev.facegraph.io.internal;

import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jgrapht.Graph;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;

/** Writes an {@link AttributedGraph} through JGraphT's exporters, which leave part of the escaping to their caller. */
public final class GraphMarkup {
    private static final Map<String, String> COLORS =
            Map.of("convex", "gray30", "concave", "red", "smooth", "blue", "mixed", "orange");

    private static final String OWN_ID = "element";

    private final Graph<String, Integer> graph = new Pseudograph<>(null, null, false);
    private final Map<String, AttributedGraph.Node> nodes = new HashMap<>();
    private final List<AttributedGraph.Arc> arcs;

    public GraphMarkup(AttributedGraph source) {
        arcs = source.arcs;
        for (AttributedGraph.Node node : source.nodes) {
            graph.addVertex(node.id());
            nodes.put(node.id(), node);
        }
        for (int arc = 0; arc < arcs.size(); arc++) {
            graph.addEdge(arcs.get(arc).source(), arcs.get(arc).target(), arc);
        }
    }

    /** Writes DOT, styled so that Graphviz draws it as the paper does. */
    public void writeDot(Writer out) {
        UnaryOperator<String> escape = text -> printable(text).replace("\\", "\\\\");
        DOTExporter<String, Integer> exporter =
                new DOTExporter<>(id -> '"' + escape.apply(id).replace("\"", "\\\"") + '"');
        exporter.setGraphAttributeProvider(() -> Map.of("overlap", AttributedGraph.text("false")));
        exporter.setVertexAttributeProvider(id -> {
            Map<String, Attribute> attributes = cleaned(attributesOf(id), escape);
            Attribute surface = attributes.get("surface");
            String name = String.valueOf(attributes.get("name"));
            if (surface == null) {
                attributes.put("shape", AttributedGraph.text("point"));
            } else {
                attributes.put(
                        "label",
                        AttributedGraph.text(escape.apply(id) + (name.isEmpty() ? "" : " " + name) + " " + surface));
            }
            return attributes;
        });
        exporter.setEdgeAttributeProvider(arc -> {
            Map<String, Attribute> attributes = cleaned(arcs.get(arc).attributes(), escape);
            attributes.put("id", AttributedGraph.text(escape.apply(arcs.get(arc).id())));
            attributes.put("color", AttributedGraph.text(colorOf(String.valueOf(attributes.get("convexity")))));
            if (!attributes.containsKey("convexity")) attributes.put("style", AttributedGraph.text("dashed"));
            return attributes;
        });
        exporter.exportGraph(graph, out);
    }

    /** Writes GraphML without hyperedge elements, which NetworkX and most other readers refuse. */
    public void writeGraphMl(Writer out, boolean validIds) {
        Map<String, String> numbered = new HashMap<>();
        for (String id : graph.vertexSet()) numbered.put(id, "n" + numbered.size());
        GraphMLExporter<String, Integer> exporter =
                new GraphMLExporter<>(validIds ? numbered::get : GraphMarkup::printable);
        exporter.setEdgeIdProvider(
                arc -> validIds ? "e" + arc : printable(arcs.get(arc).id()));
        BiFunction<String, Map<String, Attribute>, Map<String, Attribute>> data = (id, attributes) -> {
            Map<String, Attribute> all = cleaned(attributes, GraphMarkup::printable);
            if (validIds) all.put(OWN_ID, AttributedGraph.text(printable(id)));
            return all;
        };
        exporter.setVertexAttributeProvider(id -> data.apply(id, attributesOf(id)));
        exporter.setEdgeAttributeProvider(
                arc -> data.apply(arcs.get(arc).id(), arcs.get(arc).attributes()));
        Map<String, AttributeType> ofNodes = new TreeMap<>(validIds ? Map.of(OWN_ID, AttributeType.STRING) : Map.of());
        Map<String, AttributeType> ofArcs = new TreeMap<>(ofNodes);
        nodes.values().forEach(node -> node.attributes().forEach((key, value) -> ofNodes.put(key, value.getType())));
        arcs.forEach(arc -> arc.attributes().forEach((key, value) -> ofArcs.put(key, value.getType())));
        ofArcs.forEach((key, type) -> exporter.registerAttribute(
                key,
                ofNodes.containsKey(key)
                        ? GraphMLExporter.AttributeCategory.ALL
                        : GraphMLExporter.AttributeCategory.EDGE,
                type));
        ofNodes.keySet().removeAll(ofArcs.keySet());
        ofNodes.forEach((key, type) -> exporter.registerAttribute(key, GraphMLExporter.AttributeCategory.NODE, type));
        exporter.exportGraph(graph, out);
    }

    static String colorOf(String convexity) {
        return COLORS.getOrDefault(convexity, "gray70");
    }

    private Map<String, Attribute> attributesOf(String id) {
        return Objects.requireNonNull(nodes.get(id)).attributes();
    }

    private static Map<String, Attribute> cleaned(Map<String, Attribute> attributes, UnaryOperator<String> clean) {
        Map<String, Attribute> cleaned = new LinkedHashMap<>();
        attributes.forEach((key, value) -> cleaned.put(
                key,
                value.getType() == AttributeType.STRING ? AttributedGraph.text(clean.apply(value.getValue())) : value));
        return cleaned;
    }

    /** XML cannot hold control characters, nor can a line of DOT. */
    static String printable(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().forEach(point -> kept.appendCodePoint(isPrintable(point) ? point : ' '));
        return kept.toString();
    }

    private static boolean isPrintable(int point) {
        int type = Character.getType(point);
        return type != Character.CONTROL
                && type != Character.SURROGATE
                && type != Character.UNASSIGNED
                && type != Character.LINE_SEPARATOR
                && type != Character.PARAGRAPH_SEPARATOR;
    }
}
