package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.facegraph.annotation.Anchor;
import dev.facegraph.annotation.Annotation;
import dev.facegraph.annotation.Datum;
import dev.facegraph.annotation.Pmi;
import dev.facegraph.hierarchy.Attribute;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimplifyCommandTest {
    private static final String SCRIPT = """
            {"steps": [{"op": "block", "size": [60, 40, 20]},
              {"op": "pocket", "name": "se\\"at", "at": [20, 20, 20], "outline": {"rectangle": [20, 20]}, "depth": 5},
              {"op": "hole", "at": [20, 20, 15], "diameter": 2, "through": true},
              {"op": "hole", "at": [45, 20, 20], "diameter": 8, "depth": 6}]}
            """;

    private static JsonNode json(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper().readTree(run.out());
    }

    private static String built(Path folder) throws IOException {
        String model = folder.resolve("model.json").toString();
        assertThat(Run.of(
                                "build",
                                Files.writeString(folder.resolve("script.json"), SCRIPT)
                                        .toString(),
                                "-o",
                                model)
                        .status())
                .isZero();
        return model;
    }

    @Test
    void levelZeroWritesTheBaseShapeAndAccountsForTheVolume(@TempDir Path folder) throws IOException {
        Path base = folder.resolve("base.step");
        JsonNode body = json(Run.of(
                        "simplify", Run.sample("manifold"), "--level", "0", "-o", base.toString(), "--format", "json"))
                .at("/bodies/0");
        assertThat(ModelFiles.read(base).solid().faces()).hasSize(6);
        double removed = body.get("removed").findValues("volume").stream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
        assertThat(body.at("/after/volume").asDouble() + removed)
                .isCloseTo(body.at("/before/volume").asDouble(), withinPercentage(1e-3));
    }

    @Test
    void aBuiltModelKeepsTheHierarchyOfItsSteps(@TempDir Path folder) throws IOException {
        Hierarchy hierarchy = ModelFiles.read(Path.of(built(folder)))
                .bodies()
                .get(0)
                .hierarchy()
                .orElseThrow();
        assertThat(hierarchy.attributes())
                .extracting(Attribute::id, Attribute::level)
                .containsExactly(tuple("se\"at", 1), tuple("hole-2", 1), tuple("hole-1", 2));
    }

    @Test
    void aSimplifiedModelKeepsTheHierarchyOfWhatIsLeft(@TempDir Path folder) throws IOException {
        Path output = folder.resolve("coarse.json");
        Run run = Run.of("simplify", built(folder), "--remove", "holes under 3 mm", "-o", output.toString());
        assertThat(run.out()).containsPattern("hole-1 +-47.124");
        assertThat(ModelFiles.read(output)
                        .bodies()
                        .get(0)
                        .hierarchy()
                        .orElseThrow()
                        .attributes())
                .extracting(Attribute::id)
                .containsExactly("se\"at", "hole-2");
    }

    @Test
    void aRecognizedHierarchyIsStoredAndGivesTheSameBaseShape(@TempDir Path folder) throws IOException {
        Path model = folder.resolve("shaft.json");
        assertThat(Run.of("convert", Run.sample("shaft"), "--hierarchy", "-o", model.toString())
                        .status())
                .isZero();
        assertThat(ModelFiles.read(model).bodies().get(0).hierarchy()).isPresent();
        String base = folder.resolve("base.step").toString();
        assertThat(Run.of("simplify", model.toString(), "-o", base).out())
                .contains("groove-1")
                .isEqualTo(Run.of("simplify", Run.sample("shaft"), "-o", base).out());
    }

    @Test
    void aModelOfVersionOneStillGivesTheReportOfVersionOne(@TempDir Path folder) throws IOException {
        Run run = Run.withInput(
                resource("structured-model-1.json"),
                "simplify",
                "-",
                "--format",
                "json",
                "-o",
                folder.resolve("base.step").toString());
        assertThat(json(run)).isEqualTo(new ObjectMapper().readTree(resource("simplification-1.json")));
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = SimplifyCommandTest.class.getResourceAsStream("/simplify/" + name)) {
            return Objects.requireNonNull(in).readAllBytes();
        }
    }

    @Test
    void aFeatureThatStaysIsAWarningOrWithStrictAFailure(@TempDir Path folder) throws IOException {
        Solid block = Solids.block(1, 2, 3);
        Path model = folder.resolve("stuck.json");
        ModelFiles.write(
                Model.of(List.of(Body.of("b", "", block)
                        .withHierarchy(Hierarchy.of(block)
                                .withAttribute("lid", "lid", block.faces().subList(0, 1))))),
                model);
        Path output = folder.resolve("out.step");
        Run strict = Run.of("simplify", model.toString(), "--strict", "-o", output.toString());
        assertThat(strict.status()).isEqualTo(1);
        assertThat(output).doesNotExist();
        Run lenient = Run.of("simplify", model.toString(), "-o", output.toString());
        assertThat(lenient.status()).isZero();
        assertThat(lenient.out()).contains("lid stays: ");
        assertThat(lenient.err()).contains("1 feature could not be taken out");
    }

    @Test
    void anAnnotationGoesWithItsFeatureAndTheOthersStay(@TempDir Path folder) throws IOException {
        Path model = Path.of(built(folder));
        Body body = ModelFiles.read(model).bodies().get(0);
        Hierarchy hierarchy = body.hierarchy().orElseThrow();
        Function<String, Anchor> on = id -> Anchor.onFaces(
                List.of(hierarchy.attribute(id).orElseThrow().faces().get(0).id()));
        Pmi datums = Pmi.NONE.withAnnotations(
                List.of(Datum.of("d1", "A", on.apply("hole-1")), Datum.of("d2", "B", on.apply("hole-2"))));
        ModelFiles.write(Model.of(List.of(body.withPmi(datums))), model);
        Path output = folder.resolve("out.json");
        JsonNode report =
                json(Run.of("simplify", model.toString(), "--remove", "hole-1", "-f", "json", "-o", output.toString()));
        assertThat(report.at("/bodies/0/droppedAnnotations").findValuesAsText("id"))
                .containsExactly("d1");
        assertThat(ModelFiles.read(output).bodies().get(0).pmi().annotations())
                .extracting(Annotation::id)
                .containsExactly("d2");
        assertThat(Run.of("simplify", model.toString(), "--remove", "hole-1", "-o", output.toString())
                        .out())
                .contains("no longer hold", "d1")
                .doesNotContain("d2");
    }

    @Test
    void anUnknownFeatureIsWrongUsageAndWritesNothing(@TempDir Path folder) {
        Path output = folder.resolve("out.step");
        Run run = Run.of("simplify", Run.sample("shaft"), "--remove", "hole-99", "-o", output.toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("hole-99");
        assertThat(output).doesNotExist();
    }

    @Test
    void aStoredHierarchyThatNamesAMissingFaceIsALocatedError(@TempDir Path folder) throws IOException {
        Path model = Path.of(built(folder));
        Files.writeString(
                model,
                Files.readString(model).replaceFirst("(\"type\": ?\"pocket\", ?\"faces\": ?\\[)", "$1\"nowhere\", "));
        Run run = Run.of(
                "simplify", model.toString(), "-o", folder.resolve("out.step").toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("hierarchy.attributes[0].faces[0]", "no face has the id nowhere");
    }

    @Test
    void graphDrawsTheTreeWithItsBoundaryNodes(@TempDir Path folder) throws IOException {
        String model = built(folder);
        JsonNode graph = json(Run.of("graph", model, "--hierarchy", "--format", "json"));
        assertThat(graph.get("nodes").findValuesAsText("attachment")).containsExactly("node", "node", "subgraph");
        assertThat(graph.get("edges").findValuesAsText("kind"))
                .filteredOn("refinement"::equals)
                .hasSize(3);
        assertThat(Run.of("graph", model, "--hierarchy").out())
                .contains("subgraph \"cluster se\\\"at/\"", "peripheries=2");
    }

    @Test
    void featuresReportTheirVolumesOnRequest(@TempDir Path folder) throws IOException {
        String model = built(folder);
        assertThat(json(Run.of("features", model, "--volumes", "--format", "json"))
                        .at("/bodies/0/features/0/volume")
                        .asDouble())
                .isEqualTo(-2000);
        assertThat(Run.of("features", model, "--volumes").out()).contains("Removes 2000 mm³.");
        assertThat(Run.of("features", model, "--volumes", "--format", "csv").out())
                .contains(",-2000,");
    }
}
