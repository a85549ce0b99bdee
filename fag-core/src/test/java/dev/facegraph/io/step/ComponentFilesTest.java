package dev.facegraph.io.step;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An assembly of two blocks and a bolt, which it keeps in another file. */
class ComponentFilesTest {
    private static final Path FILES = Path.of("src/test/resources/faults");

    @TempDir
    Path outside;

    private Path folder;

    @BeforeEach
    void makeAFolderWithinAnother() throws IOException {
        folder = Files.createDirectories(outside.resolve("job/parts")).getParent();
    }

    private Path assembly(String name, String names) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                Files.readString(FILES.resolve("external-managed-document.step"))
                        .replace("bolt.stp", names));
    }

    private static Path bolt(Path file) throws IOException {
        return Files.copy(FILES.resolve("scope.step"), file);
    }

    @ParameterizedTest
    @CsvSource({"bolt.stp,bolt.stp", "parts\\\\bolt.stp,parts/bolt.stp", "C:\\\\cad\\\\bolt.stp,bolt.stp"})
    void aComponentIsReadFromTheFolderOrBelow(String named, String saved) throws IOException {
        bolt(folder.resolve(saved));
        Model model = ModelFiles.read(assembly("top.stp", named));
        assertThat(model.problems()).isEmpty();
        assertThat(model.bodies()).extracting(Body::id).containsExactly("#158", saved + "#154");
        assertThat(model.bodies().get(1).placements())
                .singleElement()
                .satisfies(use -> assertThat(use.path()).hasSize(2).endsWith("bolt"));
    }

    @Test
    void placementsComposeThroughSubassemblies() throws IOException {
        bolt(folder.resolve("parts/bolt.stp"));
        Vec3 once = ModelFiles.read(assembly("parts/sub.stp", "bolt.stp"))
                .bodies()
                .get(1)
                .placements()
                .get(0)
                .transform()
                .translation();
        Model model = ModelFiles.read(assembly("top.stp", "parts/sub.stp"));
        assertThat(model.bodies())
                .extracting(Body::id)
                .containsExactly("#158", "parts/sub.stp#158", "parts/bolt.stp#154");
        assertThat(once.length()).isPositive();
        assertThat(model.bodies().get(2).placements().get(0).transform().translation())
                .isEqualTo(once.times(2));
    }

    @Test
    void nothingOutsideTheFolderIsOpened() throws IOException {
        Path secret = bolt(outside.resolve("secret.stp"));
        Files.createSymbolicLink(folder.resolve("link.stp"), secret);
        for (String name : List.of("../secret.stp", secret.toString(), "link.stp", "missing.stp")) {
            Model model = ModelFiles.read(assembly("top.stp", name));
            assertThat(model.bodies()).hasSize(1);
            assertThat(model.isComplete()).isFalse();
            assertThat(model.problems().get(0).message()).contains(name, "not in the assembly's folder");
        }
    }

    @Test
    void aStreamHasNoFolder() throws IOException {
        bolt(folder.resolve("bolt.stp"));
        Path top = assembly("top.stp", "bolt.stp");
        try (InputStream in = Files.newInputStream(top)) {
            assertThat(ModelFiles.read(top.toString(), in).isComplete()).isFalse();
        }
    }

    @Test
    void aCircleOrAFaultyComponentMakesTheAssemblyPartial() throws IOException {
        assertThat(ModelFiles.read(assembly("top.stp", "top.stp"))
                        .problems()
                        .get(0)
                        .message())
                .endsWith("contains itself");
        Files.copy(FILES.resolve("partial.step"), folder.resolve("bolt.stp"));
        Model model = ModelFiles.read(assembly("top.stp", "bolt.stp"));
        assertThat(model.isComplete()).isFalse();
        assertThat(model.problems().get(0).message()).startsWith("bolt.stp: line ");
    }
}
