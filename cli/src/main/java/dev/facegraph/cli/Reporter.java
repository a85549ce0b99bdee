package dev.facegraph.cli;

import dev.facegraph.io.Model;
import dev.facegraph.io.Problem;
import dev.facegraph.report.Report;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a command that reports on many files supplies; {@link BatchOptions} does the rest. Called on many threads. */
interface Reporter<R extends Report> {
    R report(String file, Model model);

    R failed(String file, List<Problem> problems);

    default Set<Format> formats() {
        return EnumSet.of(Format.TABLE, Format.JSON, Format.JSONL);
    }

    /** Returns the text that goes before the first report. */
    default String header(Format format) {
        return "";
    }

    /** Returns the text that goes between two reports. */
    default String separator(Format format) {
        return format == Format.TABLE ? "\n" : "";
    }

    default String render(R report, Format format) {
        return format.render(report);
    }
}
