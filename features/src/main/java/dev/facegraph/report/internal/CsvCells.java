package dev.facegraph.report.internal;

/** Users' text as the cells of a report. */
public final class CsvCells {
    /** A spreadsheet takes a cell that starts with one of these for a formula. */
    private static final String FORMULA_STARTS = "=+-@";

    private CsvCells() {}

    /** Keeps text from a file on one line, and keeps a spreadsheet from running it. */
    public static String text(String value) {
        String cell = TextTable.printable(value);
        String visible = cell.stripLeading();
        return !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0 ? "'" + cell : cell;
    }
}
