package dev.facegraph.io.json;

import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.Problem;
import java.util.List;

/** Something wrong at one place of a JSON file. It becomes a {@link ModelFileException} where reading began. */
final class JsonFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String path;
    private final int line;

    JsonFault(String message, String path, int line) {
        super(message);
        this.path = path;
        this.line = line;
    }

    /** The same fault, with words in front of its message. */
    JsonFault within(String context) {
        return new JsonFault(context + ": " + getMessage(), path, line);
    }

    ModelFileException inFile(String file) {
        Problem problem = Problem.error(String.valueOf(getMessage()));
        if (line > 0) problem = problem.onLine(line);
        return new ModelFileException(file, List.of(path.isEmpty() ? problem : problem.at(path)));
    }
}
