package dev.facegraph.cli;

import java.util.Locale;

/** The forms in which reports are written. */
enum Format {
    TABLE,
    JSON,
    JSONL,
    CSV;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
