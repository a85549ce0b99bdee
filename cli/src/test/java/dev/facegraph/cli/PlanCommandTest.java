package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.facegraph.io.Body;
import dev.facegraph.io.ModelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
    private static final Path SHAFT = Run.sample("shaft");

    @TempDir
    Path folder;

    private static JsonNode json(Object... arguments) throws IOException {
        Run run = Run.of(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper().readTree(run.out());
    }

    @Test
    void theReportStillHasEveryFieldOfVersionOne() throws IOException {
        JsonNode kept = new ObjectMapper()
                .readTree(Path.of("src", "test", "resources", "plan-1.json").toFile());
        Path tools = Path.of("..", "features", "src", "test", "resources", "planning", "tools-1.csv");
        JsonNode now = json("plan", SHAFT, "--tools", tools, "--format", "json");
        assertThat(now.get("schema")).isEqualTo(kept.get("schema"));
        assertThat(fields(now, ""))
                .containsAll(fields(kept, ""))
                .contains("/bodies/setups/operations/after", "/bodies/unplanned/reason");
    }

    private static Set<String> fields(JsonNode node, String path) {
        Set<String> paths = new TreeSet<>(Set.of(path));
        if (node.isArray()) node.forEach(element -> paths.addAll(fields(element, path)));
        node.properties().forEach(field -> paths.addAll(fields(field.getValue(), path + "/" + field.getKey())));
        return paths;
    }

    @Test
    void theTableCanShowInches() {
        assertThat(Run.of("plan", SHAFT, "--stock", "1.5x6in", "--material", "steel", "--inch")
                        .out())
                .contains("Stock: steel bar Ø1.5 × 6 in", "Ø0.2677 118° drill", "in³")
                .doesNotContain(" mm");
    }

    @Test
    void listedTablesCanBeEditedAndUsed() throws IOException {
        Path tools = folder.resolve("tools.csv");
        Run.of("plan", "--list-tools", "-o", tools);
        Files.writeString(tools, Files.readString(tools).replace("\nGT2,", "\ncirclip,"));
        Path materials = Files.writeString(
                folder.resolve("materials.csv"),
                Run.of("plan", "--list-materials").out() + "bronze,120,0.05,8.8,20\n");
        JsonNode body = json(
                        "plan",
                        SHAFT,
                        "--tools",
                        tools,
                        "--materials",
                        materials,
                        "--material",
                        "bronze",
                        "--allowance",
                        "1",
                        "-f",
                        "jsonl")
                .at("/bodies/0");
        assertThat(body.findValuesAsText("id")).contains("circlip");
        assertThat(body.get("material").asText()).isEqualTo("bronze");
        assertThat(body.at("/stock/diameter").asDouble()).isEqualTo(36);
    }

    @Test
    void aPartThatDoesNotFitItsStockFailsAndTheOthersArePlanned() {
        Run run = Run.of("plan", Run.sample("cover"), SHAFT, "--stock", "40x150", "-f", "jsonl");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines().map(line -> line.contains("\"status\":\"ok\"")))
                .containsExactly(false, true);
        assertThat(run.err()).contains("does not fit in the bar of Ø40 × 150 mm");
    }

    @Test
    void aPrintedShopCanBeEditedAndPricesABatch() throws IOException {
        Path shop = Files.writeString(
                folder.resolve("shop.json"), Run.of("plan", "--list-shop").out().replace("USD", "CHF"));
        JsonNode body = json("plan", SHAFT, "--shop", shop, "--quantity", 20, "--simulate", "-f", "json")
                .at("/bodies/0");

        assertThat(body.get("complete").asBoolean()).isTrue();
        assertThat(body.at("/cost/currency").asText()).isEqualTo("CHF");
        assertThat(body.at("/cost/total").asDouble())
                .isCloseTo(20 * body.at("/cost/perPart").asDouble(), within(1e-3));
        assertThat(body.at("/simulation/faults")).isEmpty();
        assertThat(body.at("/simulation/cellSize").asDouble()).isPositive();
    }

    @Test
    void csvHasARowForEachPartWithTheQuantityThatItsAssemblyNeeds() throws IOException {
        Path assembly = Run.sample("fixture");
        List<Body> bodies = ModelFiles.read(assembly).bodies();
        List<String> rows = Run.of("plan", assembly, "--quantity", 3, "-f", "csv")
                .out()
                .lines()
                .toList();

        assertThat(rows.get(0)).startsWith("file,status,body,name,quantity,").contains(",perPart,total,");
        assertThat(rows.subList(1, rows.size()))
                .map(row -> Integer.valueOf(row.split(",", -1)[4]))
                .isEqualTo(bodies.stream()
                        .map(body -> 3 * body.placements().size())
                        .toList());
    }

    @Test
    void aTableThatTheShopNamesIsNotWrittenOver() throws IOException {
        String crib = "id,kind,diameter,reach\nT1,drill,5,40\n";
        Path tools = Files.writeString(folder.resolve("crib.csv"), crib);
        Path shop = Files.writeString(folder.resolve("shop.json"), "{\"tools\": \"crib.csv\"}");

        assertThat(Run.of("plan", SHAFT, "--shop", shop, "-o", tools).status()).isEqualTo(2);
        assertThat(tools).hasContent(crib);
    }

    @Test
    void anIgnoredColumnIsAWarning() throws IOException {
        Path tools =
                Files.writeString(folder.resolve("tools.csv"), "id,kind,diameter,reach,vendor\nT1,drill,5,40,Acme\n");
        Run run = Run.of("plan", "--list-tools", "--tools", tools);

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning: ", "\"vendor\" is ignored");
    }

    @Test
    void aBadLibraryIsOneLocatedLine() throws IOException {
        Path tools = Files.writeString(folder.resolve("tools.csv"), "id,kind,diameter,reach\nT1,drill,0,40\n");
        Run run = Run.of("plan", SHAFT, "--tools", tools);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("tools.csv: line 2: the diameter must be above 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--stock=40",
                "--stock=0x150",
                "--stock=ingot",
                "--allowance=-1",
                "--allowance=1,5",
                "--material=wood",
                "--quantity=0",
                "--machines=shaper"
            })
    void aWrongOptionIsWrongUsage(String option) {
        Run run = Run.of("plan", SHAFT, option);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }
}
