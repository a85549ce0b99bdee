package dev.facegraph.report.internal;

import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.Problem;
import dev.facegraph.topology.ModelingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Puts what was thrown into words for a user. */
public final class Failures {
    private Failures() {}

    /** Returns why a file failed, for a report that already names the file. */
    public static List<Problem> problems(Throwable failure) {
        if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return problems(wrapper.getCause());
        }
        if (failure instanceof ModelFileException located) return located.problems();
        return List.of(Problem.error(failure instanceof FileSystemException file ? reason(file) : describe(failure)));
    }

    /** Returns the problem of a body that is left out. A cancellation is no such problem, and is thrown again. */
    public static Problem ofBody(String id, String what, RuntimeException failure) {
        if (failure instanceof CancellationException) throw failure;
        return Problem.error(what + ": " + describe(failure)).at(id);
    }

    /** Returns one line, which names the file where the failure does. */
    public static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return describe(wrapper.getCause());
        }
        if (failure instanceof FileSystemException file) return file.getFile() + ": " + reason(file);
        if (failure instanceof CancellationException) return "interrupted";
        if (failure instanceof OutOfMemoryError) return "out of memory; give Java a larger heap with -Xmx";
        if (failure instanceof StackOverflowError) return "the data is nested too deeply to follow";
        boolean expected = failure instanceof IOException
                || failure instanceof ModelingException
                || failure instanceof IllegalArgumentException;
        return expected && failure.getMessage() != null
                ? failure.getMessage()
                : "internal error: " + withPlace(failure);
    }

    private static String reason(FileSystemException failure) {
        if (failure.getReason() != null) return failure.getReason();
        if (failure instanceof NoSuchFileException) return "no such file or folder";
        return failure instanceof AccessDeniedException ? "permission denied" : "the file system refused it";
    }

    private static String withPlace(Throwable failure) {
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (frame.getClassName().startsWith("dev.facegraph.")) {
                return failure + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            }
        }
        return failure.toString();
    }
}
