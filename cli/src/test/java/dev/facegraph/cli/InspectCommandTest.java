package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.Problem;
import dev.facegraph.modeling.Solids;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    private static final String TETRAHEDRON =
            "o tip\nv 0 0 0\nv 6 0 0\nv 0 6 0\nv 0 0 6\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n";

    private static Run inspect(String content, String format) {
        return Run.withInput(content.getBytes(StandardCharsets.UTF_8), "inspect", "-", "--format", format);
    }

    @Test
    void jsonGivesCountsMeasuresFacesAndEdges() throws IOException {
        Run run = inspect(TETRAHEDRON, "json");
        JsonNode report = new ObjectMapper().readTree(run.out());
        JsonNode body = report.at("/bodies/0");
        assertThat(run.status()).isZero();
        assertThat(report.get("schema").asText()).isEqualTo("facegraph.inspection/1");
        assertThat(body.get("valid").asBoolean()).isTrue();
        assertThat(body.get("volume").asDouble()).isEqualTo(36);
        assertThat(body.get("centroid").toString()).isEqualTo("[1.5,1.5,1.5]");
        assertThat(body.at("/inertia/xy").asDouble()).isEqualTo(16.2);
        assertThat(body.at("/boundingBox/size").toString()).isEqualTo("[6,6,6]");
        assertThat(body.get("counts").toString())
                .isEqualTo("{\"faces\":4,\"edges\":6,\"vertices\":4,\"holeLoops\":0,\"shells\":1,\"genus\":0}");
        assertThat(body.at("/faces/0/area").asDouble()).isEqualTo(18);
        assertThat(body.findValuesAsText("convexity")).hasSize(6).containsOnly("convex");
    }

    @Test
    void theTableSummarizesAndListsElementsOnRequest() {
        String summary = Run.of("inspect", Run.sample("bracket")).out();
        assertThat(summary)
                .containsPattern("Valid +yes")
                .containsPattern("Stock box +120 × 80 × 70 mm")
                .doesNotContain("Convexity");
        assertThat(Run.of("inspect", Run.sample("bracket"), "--all").out())
                .startsWith(summary)
                .containsPattern("#\\d+ +circle +#\\d+ #\\d+ +convex");
    }

    @Test
    void aPartlyReadFileIsMeasuredAndAnUnreadOneStillGetsItsLine(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("partial.json");
        ModelFiles.write(Model.of(Solids.block(3, 3, 4)).withProblems(List.of(Problem.error("a body was lost"))), file);
        Run partial = inspect(Files.readString(file), "jsonl");
        assertThat(partial.status()).isEqualTo(1);
        assertThat(partial.out()).hasLineCount(1).contains("\"status\":\"partial\"", "\"volume\":36");
        Run failed = inspect("a shopping list", "jsonl");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).hasLineCount(1).contains("\"status\":\"error\"", "\"bodies\":[]");
    }
}
