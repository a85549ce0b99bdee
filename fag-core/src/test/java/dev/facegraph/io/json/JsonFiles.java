package dev.facegraph.io.json;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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

    /** What the published schema of a name has against a text. */
    static List<String> violations(String schema, String text) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(schemaFile(schema)), InputFormat.JSON)
                .validate(text, InputFormat.JSON)
                .stream()
                .map(Object::toString)
                .toList();
    }

    static Path schemaFile(String name) {
        return Path.of("..", "docs", "schemas", name + ".schema.json");
    }
}
