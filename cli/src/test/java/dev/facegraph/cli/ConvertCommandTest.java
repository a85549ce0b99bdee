package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.modeling.Solids;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.report.FeatureStyles;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    private static final Path BRACKET = Run.sample("bracket");

    private static double volume(Path file) throws IOException {
        return MassProperties.of(ModelFiles.read(file).solid()).volume();
    }

    @Test
    void exactFormatsKeepTheVolume(@TempDir Path folder) throws IOException {
        for (String name : List.of("a.step", "a.STP", "a.stpZ", "a.json")) {
            assertThat(Run.of("convert", BRACKET, "-o", folder.resolve(name)).status())
                    .isZero();
            assertThat(volume(folder.resolve(name))).isCloseTo(volume(BRACKET), within(1e-6));
        }
    }

    @Test
    void aFinerToleranceGivesALargerMesh(@TempDir Path folder) throws IOException {
        Run.of("convert", BRACKET, "-o", folder.resolve("coarse.stl"), "--tolerance", 0.5);
        Run.of("convert", BRACKET, "-o", folder.resolve("fine.stl"), "--tolerance", 0.02);
        assertThat(Files.size(folder.resolve("fine.stl"))).isGreaterThan(Files.size(folder.resolve("coarse.stl")));
    }

    @Test
    void coloredFacesAreNamedByTheirFeatures(@TempDir Path folder) throws IOException {
        Path colored = folder.resolve("colored.step");
        assertThat(Run.of("convert", BRACKET, "-o", colored, "--color-features").status())
                .isZero();
        Recognition original =
                Recognizer.standard().recognize(ModelFiles.read(BRACKET).solid());
        Solid copy = ModelFiles.read(colored).solid();
        FeatureStyles.of(original)
                .forEach((face, style) ->
                        assertThat(copy.face(face.id()).orElseThrow().name()).isEqualTo(style.name()));
        assertThat(copy.faces()).allMatch(face -> !face.name().isEmpty());
        assertThat(Files.readString(colored)).contains("COLOUR_RGB", "STYLED_ITEM");
    }

    @Test
    void theScriptBuildsTheModelAgain(@TempDir Path folder) throws IOException {
        Path script = folder.resolve("script.json");
        assertThat(Run.of("convert", BRACKET, "-o", script, "--script").status())
                .isZero();
        assertThat(Run.of("build", script, "-o", folder.resolve("built.step")).status())
                .isZero();
        assertThat(volume(folder.resolve("built.step"))).isCloseTo(volume(BRACKET), within(1e-6));
    }

    @Test
    void oneBodyCanBeTakenFromSeveral(@TempDir Path folder) throws IOException {
        Path both = folder.resolve("both.step");
        ModelFiles.write(
                Model.of(List.of(
                        Body.of("b1", "small", Solids.block(1, 1, 1)), Body.of("b2", "large", Solids.block(2, 2, 2)))),
                both);
        assertThat(Run.of("convert", both, "-o", folder.resolve("one.step"), "--body", "large")
                        .status())
                .isZero();
        assertThat(volume(folder.resolve("one.step"))).isCloseTo(8, within(1e-9));
    }

    @Test
    void optionsThatCannotWorkAreWrongUsage(@TempDir Path folder) {
        assertThat(Run.of("convert", BRACKET, "-o", folder.resolve("a.iges")).status())
                .isEqualTo(2);
        assertThat(Run.of("convert", BRACKET, "-o", folder.resolve("a.step"), "--script")
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("convert", BRACKET, "-o", folder.resolve("a.stl"), "--tolerance", -1)
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("convert", BRACKET, "-o", folder.resolve("a.stl"), "--color-features")
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUnreadableInputLeavesTheOutputAsItWas(@TempDir Path folder) throws IOException {
        Path output = Files.writeString(folder.resolve("kept.step"), "kept");
        Run run = Run.of("convert", Files.writeString(folder.resolve("bad.step"), "ISO-10303-21;"), "-o", output);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("bad.step", "cut short");
        assertThat(output).hasContent("kept");
    }
}
