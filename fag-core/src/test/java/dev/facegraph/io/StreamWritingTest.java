package dev.facegraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.modeling.Solids;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamWritingTest {
    private final Model model = Model.of(Solids.cylinder(4, 9));

    @Test
    void aStreamGetsTheBytesOfTheFileInEveryFormat(@TempDir Path folder) throws IOException {
        for (String extension : ModelFiles.writableExtensions()) {
            Path file = folder.resolve("can." + extension);
            ModelFiles.write(model, file);
            ByteArrayOutputStream out = new ByteArrayOutputStream() {
                @Override
                public void close() {
                    throw new AssertionError("the stream was closed for ." + extension);
                }
            };
            ModelFiles.write(model, "can." + extension, out);
            assertThat(file).hasBinaryContent(out.toByteArray());
        }
    }

    @Test
    void anUnknownExtensionIsRefusedBeforeAnythingIsWritten() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> ModelFiles.write(model, "can.igs", out))
                .isInstanceOf(ModelFileException.class)
                .hasMessageStartingWith("can.igs: the name must end in");
        assertThat(out.size()).isZero();
    }
}
