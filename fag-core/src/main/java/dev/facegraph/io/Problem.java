package dev.facegraph.io;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Something wrong with a file, or worth knowing about it. Immutable. */
public final class Problem {
    private final Severity severity;
    private final String message;
    private final Optional<String> entity;
    private final OptionalInt line;

    /** How much a problem matters. */
    public enum Severity {
        /** Nothing in the file was left out. */
        WARNING,
        /** Something in the file was left out. */
        ERROR
    }

    private Problem(Severity severity, String message, Optional<String> entity, OptionalInt line) {
        this.severity = severity;
        this.message = message;
        this.entity = entity;
        this.line = line;
    }

    /** Returns an error that has no place yet. */
    public static Problem error(String message) {
        return new Problem(Severity.ERROR, message, Optional.empty(), OptionalInt.empty());
    }

    /** Returns a warning that has no place yet. */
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

    /** Tells whether something was left out. */
    public Severity severity() {
        return severity;
    }

    /** Returns the cause in words for people, which may change between releases. */
    public String message() {
        return message;
    }

    /** Returns the STEP entity label or JSON path at fault, where known. */
    public Optional<String> entity() {
        return entity;
    }

    /** Returns the line of the file, from 1, where known. */
    public OptionalInt line() {
        return line;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem that
                && severity == that.severity
                && message.equals(that.message)
                && entity.equals(that.entity)
                && line.equals(that.line);
    }

    @Override
    public int hashCode() {
        return Objects.hash(severity.name(), message, entity, line);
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
