package dev.facegraph.io;

import dev.facegraph.io.internal.AtomicFile;
import dev.facegraph.io.internal.FileSource;
import dev.facegraph.io.internal.Omissions;
import dev.facegraph.io.json.ScriptRunner;
import dev.facegraph.io.json.ScriptWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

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
        return run(FileSource.of(script, options), script);
    }

    /** As {@link #run(String, InputStream, ReadOptions)}, with the default options. */
    public static ScriptResult run(String name, InputStream script) throws IOException {
        return run(name, script, ReadOptions.DEFAULT);
    }

    /** Runs a script from a stream, and leaves that open. It cannot load other files. The name serves in messages. */
    public static ScriptResult run(String name, InputStream script, ReadOptions options) throws IOException {
        return run(FileSource.of(name, script, options), null);
    }

    private static ScriptResult run(FileSource source, @Nullable Path script) throws ModelFileException {
        try {
            ScriptRunner.Outcome outcome = ScriptRunner.run(source, script);
            return new ScriptResult(source.withWarnings(outcome.model()), outcome.traces());
        } catch (ModelFileException refusal) {
            throw source.withWarnings(refusal);
        }
    }

    /**
     * Writes a script of nothing but Euler operators that builds the model's solids again. If that fails, an existing
     * file stays as it was.
     *
     * @throws ModelFileException if the model has only sheets and wires, or two bodies with one id
     */
    public static void writeInversion(Model model, Path script) throws IOException {
        AtomicFile.write(script, inversion(model, script.toString()));
    }

    /** As {@link #writeInversion(Model, Path)}, to a stream that is left open. */
    public static void writeInversion(Model model, OutputStream out) throws IOException {
        inversion(model, "the script").writeTo(out);
    }

    private static AtomicFile.Content inversion(Model model, String name) throws ModelFileException {
        ModelFiles.requireSolids(model, name, "a script cannot build sheets or wires");
        Omissions.ofSheets(model).forEach(WriteOptions.DEFAULT.omissions());
        return ModelFiles.refusingAs(name, out -> ScriptWriter.write(model, out));
    }
}
