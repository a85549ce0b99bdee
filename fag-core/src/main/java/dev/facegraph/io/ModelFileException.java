package dev.facegraph.io;

import java.io.IOException;
import java.util.List;

/** A file of which nothing could be read, or a model that a format cannot hold. */
public final class ModelFileException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    /** Takes the file's name and at least one problem; the message gives the first. */
    public ModelFileException(String file, List<Problem> problems) {
        super(file + ": " + problems.get(0));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }
}
