package dev.facegraph.io.json;

import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.io.internal.ModelFormat;
import dev.facegraph.io.internal.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The json formats. */
public final class JsonFormat implements ModelFormat {
    @Override
    public boolean recognizes(Source source) {
        return false;
    }

    @Override
    public Model read(Source source) throws ModelFileException {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public void write(Model model, String extension, WriteOptions options, OutputStream out) throws IOException {
        throw new UnsupportedOperationException();
    }
}
