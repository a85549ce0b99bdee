package dev.facegraph.io.json;

import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.ReadOptions;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.io.internal.ModelFormat;
import dev.facegraph.io.internal.Source;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The JSON model in its full and short forms. A script reads as the model that it builds. */
public final class JsonFormat implements ModelFormat {
    @Override
    public boolean recognizes(Source source) {
        String head = source.head().stripLeading();
        return head.startsWith("{") || head.startsWith("//") || head.startsWith("/*");
    }

    @Override
    public Model read(Source source) throws ModelFileException {
        try {
            return Json.parse(source.text()).read(root -> model(root, source.options()));
        } catch (JsonFault fault) {
            throw fault.inFile(source.name());
        }
    }

    private static Model model(Json root, ReadOptions options) {
        if (Schema.of(root) == Schema.SCRIPT) {
            return new ScriptRunner(root, null, options).run().model();
        }
        if (root.has("bodies") || root.has("nonManifoldBodies")) return ModelReader.read(root);
        Solid solid = ShortForm.read(root, GeometryReader.tolerance(root));
        return Model.of(List.of(Body.of("b1", root.textOr("name", ""), solid)));
    }

    @Override
    public List<String> extensions() {
        return List.of("json");
    }

    @Override
    public void write(Model model, String extension, WriteOptions options, OutputStream out) throws IOException {
        ModelWriter.write(model, out);
    }
}
