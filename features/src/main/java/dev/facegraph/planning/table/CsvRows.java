package dev.facegraph.planning.table;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The CSV form of a table, as spreadsheets save it: any usual separator, a title above the heading, empty rows, totals. */
final class CsvRows {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern SCHEMA = Pattern.compile("facegraph\\.\\w+/\\w+", Pattern.CASE_INSENSITIVE);
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d*,\\d+");

    /** What a spreadsheet would run as a formula. An apostrophe before it keeps it text. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+@#-].*", Pattern.DOTALL);

    /** How a spreadsheet's user labels a row of sums. */
    private static final Set<String> TOTALS = Set.of("total", "totals", "subtotal", "grandtotal", "sum");

    private record Line(int number, List<String> cells) {
        boolean isEmptyOrComment() {
            return cells.stream().allMatch(String::isEmpty)
                    || cells.get(0).equals("#")
                    || cells.get(0).startsWith("# ");
        }

        /** A label of sums, with nothing but numbers after it. */
        boolean isTotal() {
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            return TOTALS.contains(TableRow.plain(filled.get(0)))
                    && filled.stream().skip(1).allMatch(cell -> cell.chars().noneMatch(Character::isLetter));
        }
    }

    private CsvRows() {}

    static List<TableRow> read(TableFile table, String text) throws IOException {
        List<String> lines = text.lines().toList();
        List<String> required = table.required().stream().map(Column::name).toList();
        List<String> fewestMissing = required;
        int nearest = 1;
        for (int i = 0; i < lines.size(); i++) {
            Matcher schema = SCHEMA.matcher(lines.get(i));
            if (schema.find()) table.checkSchema(i + 1, schema.group());
            for (int tried = 0; tried < SEPARATORS.length(); tried++) {
                char separator = SEPARATORS.charAt(tried);
                List<String> headings = List.of(lines.get(i).split(Pattern.quote(String.valueOf(separator)), -1));
                List<String> missing = table.required().stream()
                        .filter(column -> column.among(headings).isEmpty())
                        .map(Column::name)
                        .toList();
                if (missing.isEmpty()) {
                    String rest = "\n".repeat(i) + String.join("\n", lines.subList(i, lines.size()));
                    return rows(table, split(rest, separator), separator);
                }
                if (missing.size() < fewestMissing.size()) {
                    fewestMissing = missing;
                    nearest = i + 1;
                }
            }
        }
        throw table.fault(
                nearest,
                "a heading must name the columns " + String.join(", ", required)
                        + (fewestMissing.size() < table.required().size()
                                ? "; this one lacks " + String.join(", ", fewestMissing)
                                : ""));
    }

    private static List<Line> split(String text, char separator) throws IOException {
        List<Line> lines = new ArrayList<>();
        try (CsvParser in = new CsvFactory().createParser(text)) {
            in.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            if (separator != '\t') in.enable(CsvParser.Feature.TRIM_SPACES);
            while (in.nextToken() == JsonToken.START_ARRAY) {
                int number = in.currentLocation().getLineNr();
                List<String> cells = new ArrayList<>();
                while (in.nextToken() == JsonToken.VALUE_STRING) cells.add(TableRow.trimmed(in.getText()));
                Line line = new Line(number, cells);
                if (!line.isEmptyOrComment()) lines.add(line);
            }
        }
        return lines;
    }

    private static List<TableRow> rows(TableFile table, List<Line> lines, char separator) throws IOException {
        if (lines.isEmpty()) return List.of();
        List<String> headings = lines.get(0).cells();
        boolean commas = separator != ','
                && lines.stream().flatMap(line -> line.cells().stream()).anyMatch(DECIMAL_COMMA.asMatchPredicate());
        List<TableRow> rows = new ArrayList<>();
        for (Line line : lines.subList(1, lines.size())) {
            if (line.cells().equals(headings) || line.isTotal()) continue;
            try {
                rows.add(row(headings, line, commas ? ',' : '.'));
            } catch (IllegalArgumentException e) {
                throw table.fault(line.number(), String.valueOf(e.getMessage()));
            }
        }
        return rows;
    }

    private static TableRow row(List<String> headings, Line line, char decimalMark) {
        TableRow row = new TableRow("line " + line.number(), decimalMark);
        for (int i = 0; i < line.cells().size(); i++) {
            String cell = line.cells().get(i);
            if (i < headings.size()) {
                row.put(
                        headings.get(i),
                        cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell);
            } else if (!cell.isEmpty()) {
                throw new IllegalArgumentException("it has more cells than the heading's " + headings.size());
            }
        }
        return row;
    }

    static String quoted(String cell) {
        String text = FORMULA.matcher(cell).matches() ? "'" + cell : cell;
        boolean plain = text.chars().noneMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r');
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
