package dev.facegraph.tolerancing;

import dev.facegraph.io.internal.FileSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The general tolerance, fits and threads that a user supplies for parts whose files have none. Immutable. */
public final class Requirements {
    /** Requires nothing. */
    public static final Requirements NONE = new Requirements(Optional.empty(), List.of());

    private final Optional<GeneralTolerance> general;
    private final List<Requirement> rules;

    Requirements(Optional<GeneralTolerance> general, List<Requirement> rules) {
        this.general = general;
        this.rules = List.copyOf(rules);
    }

    /**
     * Reads a {@code facegraph.tolerances/1} file.
     *
     * @throws IOException if it cannot be read or is faulty; the message gives the file, the line and the cause
     */
    public static Requirements read(Path file) throws IOException {
        return RequirementsFile.parse(
                file.toString(), FileSource.of(file, RequirementsFile.LIMITS).text());
    }

    /** As {@link #read}, from the file's text. The name serves in messages. */
    public static Requirements parse(String name, String json) throws IOException {
        return RequirementsFile.parse(name, json.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns these requirements with another general tolerance. */
    public Requirements withGeneral(GeneralTolerance other) {
        return new Requirements(Optional.of(other), rules);
    }

    public Optional<GeneralTolerance> general() {
        return general;
    }

    List<Requirement> rules() {
        return rules;
    }
}
