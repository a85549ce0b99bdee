package dev.facegraph.cli;

import java.util.Locale;
import java.util.Optional;

/** The forms in which reports are written. */
enum Format {
    TABLE,
    JSON,
    JSONL,
    CSV;

    static Optional<Format> named(String name) {
        for (Format format : values()) {
            if (format.toString().equals(name)) return Optional.of(format);
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
