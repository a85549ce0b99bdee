package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.nio.graphml.SimpleGraphMLImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphCommandTest {
    /** A cylinder whose name would break out of a quoted string or an XML element if it were not escaped. */
    private static final byte[] PIN = """
            {"steps": [{"op": "cylinder", "diameter": 2, "height": 3},
                       {"op": "tag", "face": "top", "name": "<a> \\"b\\"]; x -- y \\u0001\\\\"}]}""".getBytes(StandardCharsets.UTF_8);

    private final Graph<String, DefaultEdge> graph =
            new Pseudograph<>(SupplierUtil.createStringSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);

    @Test
    void dotHasANodeForEachFaceAndOnRequestForEachVertex() {
        String dot = Run.withInput(PIN, "graph", "-", "--hyperarcs").out();
        new DOTImporter<String, DefaultEdge>().importGraph(graph, new StringReader(dot));
        assertThat(graph.vertexSet()).hasSize(3 + 2);
        assertThat(graph.edgeSet()).hasSize(3 + 4);
        assertThat(dot)
                .contains("surface=\"cylinder\"", "convexity=\"convex\"", "style=\"dashed\"")
                .doesNotContain("strict");
    }

    @Test
    void graphMlObeysItsSchemaAndKeepsTheSeam() {
        List<String> names = new ArrayList<>();
        SimpleGraphMLImporter<String, DefaultEdge> importer = new SimpleGraphMLImporter<>();
        importer.addVertexAttributeConsumer((key, value) -> names.add(key.getSecond() + "=" + value));
        importer.importGraph(
                graph,
                new StringReader(
                        Run.withInput(PIN, "graph", "-", "--format", "graphml").out()));
        assertThat(graph.edgeSet())
                .filteredOn(edge -> graph.getEdgeSource(edge).equals(graph.getEdgeTarget(edge)))
                .hasSize(1);
        assertThat(names).contains("name=<a> \"b\"]; x -- y  \\");
    }

    @Test
    void jsonListsLengthsAreasAndHyperarcs(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("pin.json");
        assertThat(Run.withInput(PIN, "graph", "-", "-o", file).status()).isZero();
        JsonNode json = new ObjectMapper().readTree(file.toFile());
        assertThat(json.at("/schema").asText()).isEqualTo("facegraph.graph/1");
        assertThat(json.at("/nodes/2/area").asDouble()).isCloseTo(6 * Math.PI, within(1e-7));
        assertThat(json.at("/edges/0/length").asDouble()).isCloseTo(2 * Math.PI, within(1e-7));
        assertThat(json.at("/hyperarcs/0/faces")).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dot", "graphml", "json"})
    void everyWordOfAStoredVersionOneGraphIsStillWritten(String format) throws IOException {
        String stored = Files.readString(Path.of("src/test/resources/graph/graph-1." + format));
        String written = Run.of("graph", "../samples/modeling/figure1-cube.json", "--format", format)
                .out();
        assertThat(written).contains("facegraph.graph/1").contains(stored.split("[^A-Za-z]+"));
    }

    @Test
    void aGraphNeverReplacesItsModel(@TempDir Path folder) throws IOException {
        Path model = Files.write(folder.resolve("pin.json"), PIN);
        assertThat(Run.of("graph", model, "-o", model).status()).isEqualTo(2);
        assertThat(Run.of("build", model, "-o", model).status()).isEqualTo(2);
        assertThat(model).hasBinaryContent(PIN);
    }

    @Test
    void unknownExtensionIsWrongUsage() {
        assertThat(Run.of("graph", Run.sample("bracket"), "-o", "graph.png").status())
                .isEqualTo(2);
    }
}
