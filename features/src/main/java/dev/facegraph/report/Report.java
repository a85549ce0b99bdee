package dev.facegraph.report;

import dev.facegraph.io.Problem;
import java.util.List;
import java.util.Locale;

/** What was learned from one file. The texts are the same bytes in every locale, and each ends with a line feed. */
public interface Report {
    /** Returns the file's name as it was given. */
    String file();

    Status status();

    List<Problem> problems();

    /** Returns the report as indented JSON. */
    String toJson();

    /** Returns the same JSON on one line. */
    String toJsonLine();

    /** Returns the report laid out for people. Its layout may change between versions. */
    String toTable();

    /** How much of a file a report covers. */
    enum Status {
        /** All of it. */
        OK,
        /** Something was left out, and the problems say what. */
        PARTIAL,
        /** None of it. */
        ERROR;

        /** Returns the status of a report with these problems, which does or does not describe some body. */
        public static Status of(List<Problem> problems, boolean hasBodies) {
            for (Problem problem : problems) {
                if (problem.severity() == Problem.Severity.ERROR) return hasBodies ? PARTIAL : ERROR;
            }
            return OK;
        }

        /** Returns the name that reports use, such as {@code partial}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
