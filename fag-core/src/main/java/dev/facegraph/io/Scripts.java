package dev.facegraph.io;

import dev.facegraph.io.internal.AtomicFile;
import dev.facegraph.io.internal.FileSource;
import dev.facegraph.io.json.ScriptRunner;
import dev.facegraph.io.json.ScriptWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/** Runs JSON modeling scripts, and writes models as scripts of Euler operators. */
public final class Scripts {
    private Scripts() {}

    /** As {@link #run(Path, ReadOptions)}, with the default options. */
    public static ScriptResult run(Path script) throws IOException {
        return run(script, ReadOptions.DEFAULT);
    }

    /**
     * Runs a script. Its {@code load} steps may read any file that this process can, so run a stranger's script from a
     * stream instead.
     *
     * @throws ModelFileException if a step is refused; the message names the step, its line and its JSON path
     */
    public static ScriptResult run(Path script, ReadOptions options) throws IOException {
        return new ScriptResult(ScriptRunner.run(FileSource.of(script, options), script));
    }

    /** Runs a script from a stream, and leaves that open. It cannot load other files. The name serves in messages. */
    public static ScriptResult run(String name, InputStream script, ReadOptions options) throws IOException {
        return new ScriptResult(ScriptRunner.run(FileSource.of(name, script, options), null));
    }

    /** Writes a script of nothing but Euler operators that builds the model again. If that fails, an existing file stays as it was. */
    public static void writeInversion(Model model, Path script) throws IOException {
        AtomicFile.write(script, out -> writeInversion(model, out));
    }

    /** As {@link #writeInversion(Model, Path)}, to a stream that is left open. */
    public static void writeInversion(Model model, OutputStream out) throws IOException {
        ScriptWriter.write(model, out);
    }
}
