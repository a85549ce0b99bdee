package dev.facegraph.io;

import dev.facegraph.io.internal.AtomicFile;
import dev.facegraph.io.internal.FileNames;
import dev.facegraph.io.internal.FileSource;
import dev.facegraph.io.internal.ForeignFormats;
import dev.facegraph.io.internal.ModelFormat;
import dev.facegraph.io.json.JsonFormat;
import dev.facegraph.io.mesh.MeshFormat;
import dev.facegraph.io.step.StepFormat;
import dev.facegraph.topology.ModelingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Reads and writes model files. A file's format is told by its content, after unpacking gzip or zip; the format to
 * write is told by the extension. Interrupting the thread ends a call with a {@code CancellationException}.
 */
public final class ModelFiles {
    private static final List<ModelFormat> FORMATS = List.of(new StepFormat(), new JsonFormat(), new MeshFormat());

    private ModelFiles() {}

    /** As {@link #read(Path, ReadOptions)}, with the default options. */
    public static Model read(Path file) throws IOException {
        return read(file, ReadOptions.DEFAULT);
    }

    /**
     * Reads a file. If only part of it can be used, the model holds that part and {@link Model#problems} the rest.
     *
     * @throws ModelFileException if no body can be read from it
     */
    public static Model read(Path file, ReadOptions options) throws IOException {
        String name = file.toString();
        try {
            return read(FileSource.of(file, options));
        } catch (OutOfMemoryError e) {
            throw outOfMemory(name, e);
        }
    }

    /** As {@link #read(String, InputStream, ReadOptions)}, with the default options. */
    public static Model read(String name, InputStream in) throws IOException {
        return read(name, in, ReadOptions.DEFAULT);
    }

    /** Reads a stream to its end as a file, and leaves it open. The name serves in messages. */
    public static Model read(String name, InputStream in, ReadOptions options) throws IOException {
        try {
            return read(FileSource.of(name, in, options));
        } catch (OutOfMemoryError e) {
            throw outOfMemory(name, e);
        }
    }

    private static Model read(FileSource source) throws ModelFileException {
        Optional<String> foreign = ForeignFormats.adviceFor(source);
        if (foreign.isPresent()) throw new ModelFileException(source.name(), List.of(Problem.error(foreign.get())));
        for (ModelFormat format : FORMATS) {
            if (format.recognizes(source)) return source.withWarnings(format.read(source));
        }
        throw new ModelFileException(source.name(), List.of(Problem.error(ForeignFormats.unknown(source))));
    }

    /** All that the attempt allocated is unreachable by now, so the caller can go on with other files. */
    private static ModelFileException outOfMemory(String name, OutOfMemoryError cause) {
        ModelFileException refusal = new ModelFileException(
                name, List.of(Problem.error("the model does not fit in memory; give Java a larger heap with -Xmx")));
        refusal.initCause(cause);
        return refusal;
    }

    /** As {@link #write(Model, Path, WriteOptions)}, with the default options. */
    public static void write(Model model, Path file) throws IOException {
        write(model, file, WriteOptions.DEFAULT);
    }

    /**
     * Writes a model in the format that the extension names. If that fails, an existing file stays as it was.
     *
     * @throws ModelFileException if the extension is not one of {@link #writableExtensions}, or the format cannot hold
     *     the model
     */
    public static void write(Model model, Path file, WriteOptions options) throws IOException {
        String extension = FileNames.extension(file.toString());
        for (ModelFormat format : FORMATS) {
            if (!format.extensions().contains(extension)) continue;
            if (!(format instanceof JsonFormat)
                    && model.bodies().isEmpty()
                    && !model.nonManifoldBodies().isEmpty()) {
                throw new ModelFileException(
                        file.toString(),
                        List.of(Problem.error("the model has no solid, and only .json can hold sheets and wires")));
            }
            try {
                AtomicFile.write(file, out -> format.write(model, extension, options, out));
                return;
            } catch (ModelingException e) {
                throw new ModelFileException(file.toString(), List.of(Problem.error(String.valueOf(e.getMessage()))));
            }
        }
        String advice = "the name must end in one of ." + String.join(", .", writableExtensions());
        throw new ModelFileException(file.toString(), List.of(Problem.error(advice)));
    }

    /** Returns the extensions that {@link #write} takes, in lower case and without the dot. */
    public static List<String> writableExtensions() {
        return FORMATS.stream().flatMap(format -> format.extensions().stream()).toList();
    }

    /**
     * Tells whether a file met in a folder is worth reading: by a STEP or mesh extension in any case, perhaps with
     * {@code .gz} after it, or else by its first bytes. Hidden files, reports and scripts are not.
     */
    public static boolean looksLikeModel(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.startsWith(".") || !Files.isRegularFile(file)) return false;
        if (FileNames.isModel(name)) return true;
        try (InputStream in = Files.newInputStream(file)) {
            String head = FileSource.headOf(in);
            return StepFormat.opens(head) || head.contains("\"facegraph.model/");
        } catch (IOException e) {
            return false;
        }
    }
}
