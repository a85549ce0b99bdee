package dev.facegraph.cli;

import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.internal.FileNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The checks on a command's output that are made before any work is done. */
final class OutputFiles {
    private OutputFiles() {}

    /** Refuses a name whose extension is of no model format, and a place that cannot be written. */
    static void checkModel(Path file) throws IOException {
        if (!ModelFiles.writableExtensions().contains(FileNames.extension(file.toString()))) {
            throw new WrongUsage(
                    file + ": the name must end in one of ." + String.join(", .", ModelFiles.writableExtensions()));
        }
        checkPlace(file);
    }

    static void checkPlace(Path file) throws IOException {
        if (Files.isDirectory(file)) throw new IOException(file + ": this is a folder");
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) throw new IOException(file + ": its folder does not exist");
        if (!Files.exists(file) && !Files.isWritable(folder)) {
            throw new IOException(file + ": no permission to write there");
        }
    }

    /** Refuses to replace an input. A command that writes a model from a model may, and does not ask. */
    static void refuseInput(Path file, String input) throws IOException {
        File read = new File(input);
        if (read.isFile() && Files.isRegularFile(file) && Files.isSameFile(read.toPath(), file)) {
            throw new WrongUsage(file + ": the output is also an input");
        }
    }
}
