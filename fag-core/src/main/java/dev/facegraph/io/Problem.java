package dev.facegraph.io;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;

/**
 * Something wrong with a file, or worth knowing about it.
 *
 * @param entity the STEP entity label or JSON path at fault, where known
 * @param line the line of the file, from 1, where known
 */
public record Problem(Severity severity, String message, Optional<String> entity, OptionalInt line) {
    /** An error means that something in the file was left out; a warning that nothing was. */
    public enum Severity {
        WARNING,
        ERROR
    }

    public static Problem error(String message) {
        return new Problem(Severity.ERROR, message, Optional.empty(), OptionalInt.empty());
    }

    public static Problem warning(String message) {
        return new Problem(Severity.WARNING, message, Optional.empty(), OptionalInt.empty());
    }

    /** Returns this problem, located at an entity. */
    public Problem at(String where) {
        return new Problem(severity, message, Optional.of(where), line);
    }

    /** Returns this problem, located on a line. */
    public Problem onLine(int number) {
        return new Problem(severity, message, entity, OptionalInt.of(number));
    }

    /** Returns the place and the cause, as in {@code line 12, #40: the radius is missing}. */
    @Override
    public String toString() {
        StringJoiner place = new StringJoiner(", ", "", ": ").setEmptyValue("");
        line.ifPresent(number -> place.add("line " + number));
        entity.ifPresent(place::add);
        return place + message;
    }
}
