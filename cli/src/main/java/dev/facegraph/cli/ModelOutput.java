package dev.facegraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --output} option of commands that write one model. */
@SuppressWarnings("NullAway.Init") // picocli fills the field.
final class ModelOutput {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The model to write, in the format that its extension names.")
    private Path file;

    /** Returns the file, unless it plainly cannot be written. */
    Path checked() throws IOException {
        OutputFiles.checkModel(file);
        return file;
    }
}
