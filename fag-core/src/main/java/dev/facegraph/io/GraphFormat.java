package dev.facegraph.io;

import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.io.internal.AttributedGraph;
import dev.facegraph.io.internal.GraphMarkup;
import dev.facegraph.io.internal.HierarchyDot;
import dev.facegraph.io.json.GraphWriter;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;

/**
 * The formats in which a face adjacency graph is exported. Faces carry their surface type and area, edges their curve
 * type, convexity and length, and both the ids of their vertices.
 */
public enum GraphFormat {
    /** For Graphviz. */
    DOT,
    /** For NetworkX, igraph, Gephi and yEd. */
    GRAPHML,
    /** The node-link form of NetworkX and D3, with a list of hyperarcs. */
    JSON,
    /**
     * GraphML that its schema accepts, and so JGraphT too. An id such as {@code #17} is no XML name, so nodes are
     * {@code n0}, {@code n1} and so on, edges {@code e0}, and each has its own id as the data {@code element}.
     */
    VALID_GRAPHML;

    private static final String DOT_VERSION = "// facegraph.graph/1\n";

    /** Writes the graph, with faces as its only nodes, as UTF-8. The stream is left open. */
    public void write(Solid solid, OutputStream out) throws IOException {
        write(solid, new AttributedGraph(solid, false), out);
    }

    /** As {@link #write}, but each vertex is a node too, joined to the faces that meet there. */
    public void writeWithHyperarcs(Solid solid, OutputStream out) throws IOException {
        write(solid, new AttributedGraph(solid, true), out);
    }

    /** Writes a structured graph: the graph of the main shape and that of each attribute, joined as a tree. */
    public void write(Hierarchy hierarchy, OutputStream out) throws IOException {
        AttributedGraph graph = new AttributedGraph(hierarchy);
        if (this == DOT) out.write((HierarchyDot.of(graph) + DOT_VERSION).getBytes(StandardCharsets.UTF_8));
        else write(hierarchy.mainShape(), graph, out);
    }

    private void write(Solid solid, AttributedGraph graph, OutputStream out) throws IOException {
        if (this == JSON) {
            GraphWriter.write(solid, graph, out);
            return;
        }
        StringWriter text = new StringWriter();
        if (this == DOT) new GraphMarkup(graph).writeDot(text);
        else new GraphMarkup(graph).writeGraphMl(text, this == VALID_GRAPHML);
        String version = this == DOT ? DOT_VERSION : "<!-- facegraph.graph/1 -->\n";
        out.write((text.toString().replace(System.lineSeparator(), "\n") + version).getBytes(StandardCharsets.UTF_8));
    }
}
