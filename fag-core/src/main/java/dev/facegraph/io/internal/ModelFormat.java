package dev.facegraph.io.internal;

import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.WriteOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** One family of file formats. */
public interface ModelFormat {
    /** Tells by the content alone whether the file is of this family. */
    boolean recognizes(Source source);

    Model read(Source source) throws ModelFileException;

    /** The lower-case extensions, without a dot, that this family writes. */
    List<String> extensions();

    /** Writes the model; throws a {@code ModelingException} if the format cannot hold it. */
    void write(Model model, String extension, WriteOptions options, OutputStream out) throws IOException;
}
