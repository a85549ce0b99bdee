package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.io.ModelFiles;
import dev.facegraph.measure.MassProperties;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCommandTest {
    @Test
    void savesWhatTheScriptBuilds(@TempDir Path folder) throws IOException {
        Path output = folder.resolve("house.json");
        Run run = Run.of("build", Path.of("..", "samples", "modeling", "figure3-pyramid-on-cube.json"), "-o", output);
        assertThat(run).isEqualTo(new Run(0, "", ""));
        assertThat(MassProperties.of(ModelFiles.read(output).solid()).volume()).isCloseTo(1200, within(1e-9));
    }

    @Test
    void refusedStepIsNamedAndLeavesTheOldFile(@TempDir Path folder) throws IOException {
        Path output = Files.writeString(folder.resolve("part.json"), "old");
        byte[] script = "{\"steps\": [{\"op\": \"cylinder\", \"diameter\": -1, \"height\": 2}]}"
                .getBytes(StandardCharsets.UTF_8);
        Run run = Run.withInput(script, "build", "-", "-o", output);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("step 1 (cylinder): the diameter must be positive");
        assertThat(output).hasContent("old");
    }
}
