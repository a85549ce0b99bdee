package dev.facegraph.io;

import dev.facegraph.io.internal.AtomicFile;
import dev.facegraph.io.internal.FileNames;
import dev.facegraph.io.internal.FileSource;
import dev.facegraph.io.internal.ForeignFormats;
import dev.facegraph.io.internal.ModelFormat;
import dev.facegraph.io.internal.Omissions;
import dev.facegraph.io.json.JsonFormat;
import dev.facegraph.io.mesh.MeshFormat;
import dev.facegraph.io.step.StepFormat;
import dev.facegraph.topology.ModelingException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
     * Reads a file, and the STEP files in its folder or below that an assembly keeps its components in. If only part of it can be used, the model holds that part and {@link Model#problems} the rest.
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
        return Omissions.withOpenMainBodies(decode(source));
    }

    private static Model decode(FileSource source) throws ModelFileException {
        if (MeshFormat.isBinaryStl(source)) return new MeshFormat().read(source);
        Optional<String> foreign = ForeignFormats.adviceFor(source);
        if (foreign.isPresent()) throw FileSource.refusal(source.name(), foreign.get());
        for (ModelFormat format : FORMATS) {
            if (!format.recognizes(source)) continue;
            try {
                return source.withWarnings(format.read(source));
            } catch (ModelFileException refusal) {
                throw source.withWarnings(refusal);
            }
        }
        throw FileSource.refusal(source.name(), ForeignFormats.unknown(source));
    }

    /** All that the attempt allocated is unreachable by now, so the caller can go on with other files. */
    private static ModelFileException outOfMemory(String name, OutOfMemoryError cause) {
        ModelFileException refusal =
                FileSource.refusal(name, "the model does not fit in memory; give Java a larger heap with -Xmx");
        refusal.initCause(cause);
        return refusal;
    }

    /** As {@link #write(Model, Path, WriteOptions)}, with the default options. */
    public static void write(Model model, Path file) throws IOException {
        write(model, file, WriteOptions.DEFAULT);
    }

    /**
     * Writes a model in the format that the extension names. If that fails, an existing file stays as it was. Only
     * JSON holds sheets and wires; {@link WriteOptions#withOmissions} is told of those that another format leaves out.
     *
     * @throws ModelFileException if the extension is not one of {@link #writableExtensions}, or the format cannot hold
     *     the model
     */
    public static void write(Model model, Path file, WriteOptions options) throws IOException {
        AtomicFile.write(file, content(model, file.toString(), options));
    }

    /** As {@link #write(Model, String, OutputStream, WriteOptions)}, with the default options. */
    public static void write(Model model, String name, OutputStream out) throws IOException {
        write(model, name, out, WriteOptions.DEFAULT);
    }

    /**
     * Writes a model to a stream as a file of that name, and leaves the stream open. If that fails, part of the file may
     * have been written.
     *
     * @throws ModelFileException as {@link #write(Model, Path, WriteOptions)} does
     */
    public static void write(Model model, String name, OutputStream out, WriteOptions options) throws IOException {
        BufferedOutputStream buffered = new BufferedOutputStream(out);
        content(model, name, options).writeTo(buffered);
        buffered.flush();
    }

    private static AtomicFile.Content content(Model model, String name, WriteOptions options)
            throws ModelFileException {
        String extension = FileNames.extension(name);
        ModelFormat format = writerOf(name, extension);
        if (!(format instanceof JsonFormat)) {
            requireSolids(model, name, "only .json can hold sheets and wires");
            Omissions.ofSheets(model).forEach(options.omissions());
        }
        return refusingAs(name, out -> format.write(model, extension, options, out));
    }

    private static ModelFormat writerOf(String name, String extension) throws ModelFileException {
        for (ModelFormat format : FORMATS) {
            if (format.extensions().contains(extension)) return format;
        }
        throw FileSource.refusal(name, "the name must end in one of ." + String.join(", .", writableExtensions()));
    }

    /** For the formats that hold only solids, which would otherwise write an empty file for a sheet. */
    static void requireSolids(Model model, String name, String reason) throws ModelFileException {
        if (model.bodies().isEmpty() && !model.nonManifoldBodies().isEmpty()) {
            throw FileSource.refusal(name, "the model has no solid, and " + reason);
        }
    }

    /** The same content, for which a writer's refusal names the file. */
    static AtomicFile.Content refusingAs(String name, AtomicFile.Content content) {
        return out -> {
            try {
                content.writeTo(out);
            } catch (ModelingException e) {
                throw FileSource.refusal(name, String.valueOf(e.getMessage()));
            }
        };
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
