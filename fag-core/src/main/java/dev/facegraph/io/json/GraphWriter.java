package dev.facegraph.io.json;

import dev.facegraph.io.internal.AttributedGraph;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;

/** Writes a graph in the node-link form of NetworkX and D3, with the hyperarcs beside it. */
public final class GraphWriter {
    /** The document and its lists. */
    private static final int BROKEN_LEVELS = 2;

    private GraphWriter() {}

    public static void write(Solid solid, AttributedGraph graph, OutputStream stream) throws IOException {
        JsonOutput.document(stream, "facegraph.graph/1", BROKEN_LEVELS, out -> {
            out.key("directed").flag(false);
            out.key("multigraph").flag(true);
            out.key("nodes").objects(graph.nodes, node -> {
                out.key("id").text(node.id());
                attributes(node.attributes(), out);
            });
            out.key("edges").objects(graph.arcs, arc -> {
                out.key("key").text(arc.id());
                out.key("source").text(arc.source());
                out.key("target").text(arc.target());
                attributes(arc.attributes(), out);
            });
            out.key("hyperarcs").objects(solid.vertices(), vertex -> {
                out.key("id").text(vertex.id());
                out.key("point").vector(vertex.point());
                out.key("faces").list(vertex.faces(), face -> out.text(face.id()));
            });
        });
    }

    private static void attributes(Map<String, Attribute> attributes, JsonOutput out) throws IOException {
        for (Map.Entry<String, Attribute> entry : attributes.entrySet()) {
            String value = entry.getValue().getValue();
            if (entry.getValue().getType() == AttributeType.STRING) {
                out.key(entry.getKey()).text(value);
            } else out.key(entry.getKey()).number(Double.parseDouble(value));
        }
    }
}
