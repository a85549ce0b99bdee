package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.modeling.Solids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetCommandsTest {
    @TempDir
    Path folder;

    private Path block(String name, double x, double y, double z, double size) throws IOException {
        Path file = folder.resolve(name);
        ModelFiles.write(
                Model.of(Solids.block(size, size, size).transformed(Transform.translating(new Vec3(x, y, z)))), file);
        return file;
    }

    private static double volume(Path file) throws IOException {
        return ModelFiles.read(file).bodies().stream()
                .mapToDouble(body -> MassProperties.of(body.solid()).volume())
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"union, 1875", "intersection, 125", "difference, 875"})
    void booleanWritesTheResultAndSaysWhatItIs(String operation, int volume) throws IOException {
        Path out = folder.resolve("out.step");
        Run run = Run.of("boolean", operation, block("a.step", 0, 0, 0, 10), block("b.json", 5, 5, 5, 10), "-o", out);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("1 solid", "volume " + volume + " mm³");
        assertThat(volume(out)).isCloseTo(volume, within(1e-9));
    }

    @Test
    void aResultThatTouchesItselfIsReportedAndCanBeUsedAgain() throws IOException {
        Path both = folder.resolve("both.json");
        Run run = Run.of(
                "boolean", "union", block("a.json", 0, 0, 0, 1), block("b.json", 1, 1, 1, 1), "-o", both, "--origins");
        assertThat(run.err()).contains("non-manifold", "touches itself at (1, 1, 1)");
        assertThat(run.out()).contains("2 solids", "b.json f1");
        assertThat(Run.of("boolean", "difference", block("c.json", 0, 0, 0, 2), both, "-o", both)
                        .status())
                .isZero();
        assertThat(volume(both)).isCloseTo(6, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "step", "stl"})
    void anEmptyResultIsNoFailure(String extension) throws IOException {
        Path out = folder.resolve("out." + extension);
        Run run =
                Run.of("boolean", "intersection", block("a.json", 0, 0, 0, 1), block("b.json", 5, 0, 0, 1), "-o", out);
        assertThat(run.status()).isZero();
        assertThat(run.out()).endsWith(": empty\n");
        assertThat(out).exists();
    }

    @Test
    void splitScalesTheEquationOfItsPlane() throws IOException {
        Path above = folder.resolve("above.json");
        Path below = folder.resolve("below.json");
        Run run = Run.of(
                "split", block("a.json", 0, 0, 0, 10), "--plane", "-2,0,0,-6", "--above", above, "--below", below);
        assertThat(run.status()).isZero();
        assertThat(volume(above)).isCloseTo(300, within(1e-9));
        assertThat(volume(below)).isCloseTo(700, within(1e-9));
    }

    @Test
    void cuttingACurvedFaceTakesTheFacetOption() throws IOException {
        Path rod = folder.resolve("rod.json");
        ModelFiles.write(Model.of(Solids.cylinder(10, 10)), rod);
        Path out = Files.writeString(folder.resolve("half.json"), "kept");
        Run refused = Run.of("split", rod, "--plane", "0,0,1,5", "--above", out);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("rod.json: curved face", "meets the plane", "--facet");
        assertThat(out).hasContent("kept");
        assertThat(Run.of("split", rod, "--plane", "0,0,1,5", "--above", out, "--facet", "0.001")
                        .out())
                .contains("faceted");
        assertThat(volume(out)).isCloseTo(125 * Math.PI, within(0.001 * 50 * Math.PI));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,0,1", "1,0,0", "1,0,0,x", "1,0,0,NaN"})
    void aBadPlaneIsWrongUsage(String plane) throws IOException {
        Run run = Run.of("split", block("a.json", 0, 0, 0, 1), "--plane", plane, "--above", folder.resolve("out.json"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--plane");
    }

    @Test
    void splitWritesNeitherHalfIfOneCannotBeWritten() throws IOException {
        Path above = folder.resolve("above.json");
        Run run = Run.of(
                "split",
                block("a.json", 0, 0, 0, 2),
                "--plane",
                "1,0,0,1",
                "--above",
                above,
                "--below",
                folder.resolve("no/below.json"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(above).doesNotExist();
    }

    @Test
    void splitKeepsTheFirstFileWhenTheSecondFailsHalfWay() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full), "there is no device that is always full");
        Path above = Files.writeString(folder.resolve("above.json"), "kept");
        Path below = Files.createSymbolicLink(folder.resolve("below.json"), full);
        Run run =
                Run.of("split", block("a.json", 0, 0, 0, 2), "--plane", "1,0,0,1", "--above", above, "--below", below);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(above).hasContent("kept");
    }

    @Test
    void splitRefusesOneFileUnderTwoNames() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
        Run run = Run.of(
                "split",
                block("a.json", 0, 0, 0, 2),
                "--plane",
                "1,0,0,1",
                "--above",
                folder.resolve("half.json"),
                "--below",
                link.resolve("half.json"));
        assertThat(run.err()).contains("the same file");
    }

    @Test
    void joinedSolidsAreInspectedAsCellsAndRecognizedOneByOne() throws IOException {
        Path cells = folder.resolve("cells.json");
        assertThat(Run.of("join", block("a.json", 0, 0, 0, 4), block("b.json", 1, 1, 4, 2), "-o", cells)
                        .out())
                .contains("2 solid regions, 1 shared face");
        assertThat(Run.of("inspect", cells).out())
                .contains("r1 \"a.json\": solid, 64 mm³, shares 1 face with r2", "Branch edges");
        assertThat(Run.of("inspect", cells, "--format", "jsonl").out())
                .contains("\"nonManifoldBodies\"", "{\"region\":\"r2\",\"faces\":[");
        assertThat(Run.of("features", cells, "--format", "jsonl").out()).contains("\"n1/r1\"", "\"n1/r2\"");
    }

    @Test
    void aSheetBesideASolidSurvivesInJsonAndIsReportedLostElsewhere() throws IOException {
        Path sheet = Files.writeString(folder.resolve("sheet.obj"), "v 0 0 0\nv 4 0 0\nv 0 3 0\nf 1 2 3\n");
        Path both = folder.resolve("both.json");
        ModelFiles.write(
                Model.of(Solids.block(1, 1, 1))
                        .withNonManifoldBodies(ModelFiles.read(sheet).nonManifoldBodies()),
                both);
        assertThat(Run.of("convert", both, "-o", both, "--hierarchy").status()).isZero();
        assertThat(Run.of("simplify", both, "-o", both).status()).isZero();
        assertThat(ModelFiles.read(both).nonManifoldBodies()).hasSize(1);
        assertThat(Run.of("convert", both, "-o", folder.resolve("a.json")).err())
                .doesNotContain("left out");
        assertThat(Run.of("convert", both, "-o", folder.resolve("a.json"), "--script")
                        .err())
                .contains("are left out");
        for (String command : List.of("convert", "simplify")) {
            assertThat(Run.of(command, both, "-o", folder.resolve("a.step")).err())
                    .contains("a.step", "are left out");
        }
    }

    @Test
    void aSheetIsExplainedButHasNoFeaturesAndIsNoOperand() throws IOException {
        Path sheet = Files.writeString(folder.resolve("sheet.obj"), "v 0 0 0\nv 4 0 0\nv 0 3 0\nf 1 2 3\n");
        Run inspection = Run.of("inspect", sheet);
        assertThat(inspection.status()).isZero();
        assertThat(inspection.out()).contains("Sheet body", "1 sheet face, 3 free edges", "6 mm²");
        assertThat(Run.of("features", sheet).status()).isEqualTo(1);
        assertThat(Run.of("boolean", "union", sheet, sheet, "-o", folder.resolve("out.json"))
                        .err())
                .contains("there is no solid");
        assertThat(Run.of("convert", sheet, "-o", folder.resolve("out.step")).err())
                .contains("only .json can hold sheets");
        Path out = folder.resolve("out.json");
        assertThat(Run.of("simplify", sheet, "-o", out).err()).contains("holds no solid");
        assertThat(Run.of("convert", sheet, "-o", out, "--hierarchy").status()).isEqualTo(1);
        assertThat(out).doesNotExist();
    }
}
