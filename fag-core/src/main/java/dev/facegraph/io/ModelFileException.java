package dev.facegraph.io;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file of which nothing could be read, or a model that a format cannot hold. */
public final class ModelFileException extends IOException {
    private static final long serialVersionUID = 1;

    /** Null after deserialization, which keeps only the message. */
    private final transient @Nullable List<Problem> problems;

    /** Takes the file's name and at least one problem; the message gives the first. */
    public ModelFileException(String file, List<Problem> problems) {
        super(file + ": " + first(problems));
        this.problems = List.copyOf(problems);
    }

    private static Problem first(List<Problem> problems) {
        if (problems.isEmpty()) throw new IllegalArgumentException("a refusal needs at least one problem");
        return problems.get(0);
    }

    /** Returns all that is wrong with the file, with the places where they are known. */
    public List<Problem> problems() {
        return problems != null ? problems : List.of(Problem.error(String.valueOf(getMessage())));
    }
}
