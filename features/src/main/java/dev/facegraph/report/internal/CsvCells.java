package dev.facegraph.report.internal;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Users' text as the cells of a report. */
public final class CsvCells {
    private static final CsvFactory FACTORY = new CsvFactory();

    /** A spreadsheet takes a cell that starts with one of these for a formula. */
    private static final String FORMULA_STARTS = "=+-@";

    private CsvCells() {}

    /** Keeps text from a file on one line, and keeps a spreadsheet from running it. */
    public static String text(String value) {
        String cell = TextTable.printable(value);
        String visible = cell.stripLeading();
        return !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0 ? "'" + cell : cell;
    }

    /** Returns rows of cells as lines of CSV. */
    public static String encode(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvGenerator out = FACTORY.createGenerator(text)) {
            for (List<String> row : rows) {
                out.writeStartArray();
                for (String cell : row) {
                    // Spreadsheets in some locales split at semicolons, and would start a new cell there.
                    out.configure(CsvGenerator.Feature.ALWAYS_QUOTE_STRINGS, cell.indexOf(';') >= 0);
                    out.writeString(cell);
                }
                out.writeEndArray();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
