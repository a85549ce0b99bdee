package dev.facegraph.io.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jgrapht.nio.Attribute;

/** Draws a structured graph as the paper does: a box for each graph of the tree, with its boundary nodes ringed. */
public final class HierarchyDot {
    private final StringBuilder dot = new StringBuilder("graph {\n  compound=true;\n  nodesep=0.3;\n");

    private HierarchyDot() {}

    public static String of(AttributedGraph graph) {
        Map<String, List<AttributedGraph.Node>> components = new LinkedHashMap<>();
        for (AttributedGraph.Node node : graph.nodes) {
            components
                    .computeIfAbsent(value(node.attributes(), "component"), key -> new ArrayList<>())
                    .add(node);
        }
        HierarchyDot writer = new HierarchyDot();
        components.forEach(writer::cluster);
        graph.arcs.forEach(writer::arc);
        return writer.dot.append("}\n").toString();
    }

    private void cluster(String component, List<AttributedGraph.Node> nodes) {
        dot.append("  subgraph ").append(quoted("cluster " + component)).append(" {\n    style=rounded;\n");
        for (AttributedGraph.Node node : nodes) {
            Map<String, Attribute> attributes = node.attributes();
            String kind = value(attributes, "kind");
            dot.append("    ").append(quoted(node.id()));
            if (kind.equals("component")) {
                dot.append(" [shape=plaintext, label=").append(quoted(value(attributes, "name"), seat(attributes)));
            } else {
                String title = (value(attributes, "face") + " " + value(attributes, "name")).strip();
                dot.append(" [label=").append(quoted(title, value(attributes, "surface")));
                if (kind.equals("boundary")) dot.append(", peripheries=2, style=filled, fillcolor=gray90");
            }
            dot.append("];\n");
        }
        // Unseen arcs keep the title above the faces.
        for (AttributedGraph.Node node : nodes.subList(1, nodes.size())) {
            dot.append("    ").append(quoted(nodes.get(0).id())).append(" -- ").append(quoted(node.id()));
            dot.append(" [style=invis];\n");
        }
        dot.append("  }\n");
    }

    private static String seat(Map<String, Attribute> attributes) {
        if (!attributes.containsKey("attachment")) return "";
        return (attributes.containsKey("obstacle") ? "stays; " : "") + value(attributes, "attachment") + " {"
                + value(attributes, "boundaryNodes") + "}";
    }

    private void arc(AttributedGraph.Arc arc) {
        dot.append("  ").append(quoted(arc.source())).append(" -- ").append(quoted(arc.target()));
        if (arc.attributes().containsKey("convexity")) {
            dot.append(" [color=").append(GraphMarkup.colorOf(value(arc.attributes(), "convexity")));
        } else {
            dot.append(" [dir=forward, penwidth=2, minlen=6, ltail=").append(quoted("cluster " + arc.source()));
            dot.append(", lhead=").append(quoted("cluster " + arc.target()));
        }
        dot.append("];\n");
    }

    private static String value(Map<String, Attribute> attributes, String key) {
        Attribute attribute = attributes.get(key);
        return attribute == null ? "" : attribute.getValue();
    }

    private static String quoted(String... lines) {
        StringJoiner text = new StringJoiner("\\n", "\"", "\"");
        for (String line : lines) {
            if (!line.isEmpty()) {
                text.add(GraphMarkup.printable(line).replace("\\", "\\\\").replace("\"", "\\\""));
            }
        }
        return text.toString();
    }
}
