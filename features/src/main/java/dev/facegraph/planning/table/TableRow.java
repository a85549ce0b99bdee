package dev.facegraph.planning.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One entry of a table. A value that is missing or malformed is refused with an IllegalArgumentException. */
public final class TableRow {
    /** The column that says whether the entry's other numbers are metric or in inches. */
    public static final Column UNIT = Column.of("unit", "units uom unitofmeasure unitsofmeasure");

    private static final Pattern QUANTITY = Pattern.compile(
            "(?:(?:(\\d+)[ -]+)?(\\d+)/(\\d+)|([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d+)?))\\s*(.*)");
    /** A number whose mark could part thousands as well as decimals. */
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private final String place;
    private final char decimalMark;
    private final Map<String, String> cells = new LinkedHashMap<>();

    /** Takes where the entry stands, such as {@code line 3}. */
    TableRow(String place, char decimalMark) {
        this.place = place;
        this.decimalMark = decimalMark;
    }

    /** Returns a name in lower case with only its letters and digits, so that its spellings compare equal. */
    public static String plain(String name) {
        StringBuilder text = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(text::appendCodePoint);
        return text.toString();
    }

    /** Reads a lone length such as {@code 6}, {@code 6 mm} or {@code 1 1/2 in}, into millimeters. */
    public static double length(String name, String text) {
        TableRow row = new TableRow("", '.');
        row.put(name, text);
        return row.length(Column.of(name, ""));
    }

    static String trimmed(String cell) {
        return cell.replace('\u00A0', ' ').replace("\u200B", "").strip();
    }

    String place() {
        return place;
    }

    void put(String heading, String value) {
        if (plain(heading).isEmpty()) return;
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            if (!plain(cell.getKey()).equals(plain(heading))) continue;
            if (trimmed(value).isEmpty()) return;
            if (!cell.getValue().isEmpty()) {
                throw new IllegalArgumentException("the " + plain(heading) + " is given twice");
            }
        }
        cells.put(heading, trimmed(value));
    }

    /** Returns the headings of the filled cells that stand for none of the columns. */
    List<String> unread(List<Column> columns) {
        List<String> unread = filled();
        columns.forEach(column -> heading(column).ifPresent(unread::remove));
        return unread;
    }

    private List<String> filled() {
        List<String> filled = new ArrayList<>();
        cells.forEach((heading, value) -> {
            if (!value.isEmpty()) filled.add(heading);
        });
        return filled;
    }

    private Optional<String> heading(Column column) {
        return column.among(filled());
    }

    public boolean has(Column column) {
        return heading(column).isPresent();
    }

    public String text(Column column) {
        return heading(column)
                .map(cells::get)
                .orElseThrow(() -> new IllegalArgumentException("the " + column.name() + " is missing"));
    }

    /** Returns a length in millimeters. */
    public double length(Column column) {
        return quantity(column, Unit.MILLIMETER, Unit.INCH);
    }

    /** Returns an angle in degrees. */
    public double angle(Column column) {
        return quantity(column, Unit.DEGREE, Unit.DEGREE);
    }

    /**
     * Returns a number in the planner's unit. Its own unit is the one in its cell, else the one in its heading, else
     * the one of the entry's system.
     *
     * @param others further units that a cell or a heading may name
     */
    public double quantity(Column column, Unit metric, Unit imperial, Unit... others) {
        Matcher parts = parts(column);
        Unit ofEntry = isImperial() ? imperial : metric;
        Unit unit = parts.group(5).isEmpty()
                ? heading(column).flatMap(column::unitIn).orElse(ofEntry)
                : Unit.named(parts.group(5)).orElseThrow(() -> notANumber(column));
        if (unit != metric && unit != imperial && !List.of(others).contains(unit)) {
            throw new IllegalArgumentException("the " + column.name() + " is not in a unit that it can have");
        }
        return unit.scale() * value(column, parts);
    }

    public int count(Column column) {
        Matcher parts = parts(column);
        double value = value(column, parts);
        if (value != (int) value || !parts.group(5).isEmpty()) {
            throw new IllegalArgumentException(
                    "the " + column.name() + " must be a whole number, not \"" + text(column) + "\"");
        }
        return (int) value;
    }

    private boolean isImperial() {
        if (!has(UNIT)) return false;
        return Unit.INCH
                == Unit.named(text(UNIT))
                        .filter(unit -> unit == Unit.INCH || unit == Unit.MILLIMETER)
                        .orElseThrow(() ->
                                new IllegalArgumentException("the unit must be mm or in, not \"" + text(UNIT) + "\""));
    }

    private Matcher parts(Column column) {
        Matcher parts = QUANTITY.matcher(text(column).replaceFirst("^[Øø⌀]\\s*", ""));
        if (!parts.matches()) throw notANumber(column);
        return parts;
    }

    private IllegalArgumentException notANumber(Column column) {
        return new IllegalArgumentException(
                "the " + column.name() + " must be a number or a fraction, not \"" + text(column) + "\"");
    }

    private double value(Column column, Matcher parts) {
        String decimal = parts.group(4);
        if (decimal == null) {
            double whole = parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1));
            return whole + Double.parseDouble(parts.group(2)) / Double.parseDouble(parts.group(3));
        }
        char otherMark = decimalMark == '.' ? ',' : '.';
        if (decimal.indexOf(otherMark) >= 0 && GROUPED.matcher(decimal).matches()) {
            throw new IllegalArgumentException("the " + column.name() + " \"" + decimal
                    + "\" could be read two ways; write \"" + decimal.replace(otherMark, decimalMark) + "\" or \""
                    + decimal.replace(String.valueOf(otherMark), "") + "\"");
        }
        return Double.parseDouble(decimal.replace(',', '.'));
    }
}
