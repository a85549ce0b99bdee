package dev.facegraph.io.json;

import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** JSON in memory. */
final class JsonFiles {
    static final Path SAMPLES = Path.of("..", "samples");

    private JsonFiles() {}

    static Model read(String text) throws IOException {
        return ModelFiles.read("typed.json", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    static String write(Model model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelWriter.write(model, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    static Path sample(String name) {
        return SAMPLES.resolve("modeling").resolve(name + ".json");
    }
}
