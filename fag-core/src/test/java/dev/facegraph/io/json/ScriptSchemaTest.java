package dev.facegraph.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.Scripts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptSchemaTest {
    @Test
    void theSchemaListsEveryOperator() throws IOException {
        Json schema = Json.parse(Files.readAllBytes(JsonFiles.schemaFile("script")));
        assertThat(schema.get("$defs")
                        .get("step")
                        .get("properties")
                        .get("op")
                        .get("enum")
                        .list(Json::text))
                .containsExactlyInAnyOrderElementsOf(ScriptRunner.operators());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "clamp-plate",
                "figure3-pyramid-on-cube",
                "figure4-protrusion-and-hole",
                "tetrahedron-by-operators"
            })
    void theSamplesAndTheirInversionsObeyIt(String name) throws IOException {
        String script = Files.readString(JsonFiles.sample(name));
        assertThat(JsonFiles.violations("script", script)).isEmpty();
        ByteArrayOutputStream inversion = new ByteArrayOutputStream();
        Scripts.writeInversion(JsonFiles.read(script), inversion);
        assertThat(JsonFiles.violations("script", inversion.toString(StandardCharsets.UTF_8)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"blok\", \"size\": [1, 2, 3]",
                "\"block\"",
                "\"block\", \"size\": [1, 2]",
                "\"block\", \"size\": [1, 2, 3], \"depth\": 1"
            })
    void itRefusesWhatTheRunnerRefuses(String step) throws IOException {
        String script = "{\"steps\": [{\"op\": " + step + "}]}";
        assertThat(JsonFiles.violations("script", script)).isNotEmpty();
        assertThatThrownBy(() -> JsonFiles.read(script)).isInstanceOf(ModelFileException.class);
    }
}
