package dev.facegraph.planning.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** One entry of a table. A value that is missing or malformed is refused with an IllegalArgumentException. */
public final class Row {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** A number whose mark could part thousands as well as decimals. */
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private final int line;
    private final char decimalMark;
    private final Map<String, String> cells = new HashMap<>();

    Row(int line, char decimalMark) {
        this.line = line;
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

    /** The column that a heading names. The units that the column has anyway may follow its name. */
    static String column(String heading) {
        return switch (plain(heading)) {
            case "diametermm" -> "diameter";
            case "reachmm" -> "reach";
            case "angledeg" -> "angle";
            case "units" -> "unit";
            case "type" -> "kind";
            default -> plain(heading);
        };
    }

    static String trimmed(String cell) {
        return cell.replace('\u00A0', ' ').replace("\u200B", "").strip();
    }

    int line() {
        return line;
    }

    void put(String heading, String value) {
        if (trimmed(value).isEmpty() || column(heading).isEmpty()) return;
        if (cells.put(column(heading), trimmed(value)) != null) {
            throw new IllegalArgumentException("the " + column(heading) + " is given twice");
        }
    }

    public boolean has(String column) {
        return cells.containsKey(column);
    }

    public String text(String column) {
        String value = cells.get(column);
        if (value == null) throw new IllegalArgumentException("the " + column + " is missing");
        return value;
    }

    public double number(String column) {
        String value = text(column);
        char otherMark = decimalMark == '.' ? ',' : '.';
        if (value.indexOf(otherMark) >= 0 && GROUPED.matcher(value).matches()) {
            throw new IllegalArgumentException("the " + column + " \"" + value + "\" could be read two ways; write \""
                    + value.replace(otherMark, decimalMark) + "\" or \"" + value.replace(String.valueOf(otherMark), "")
                    + "\"");
        }
        String digits = value.replace(',', '.');
        if (!NUMBER.matcher(digits).matches()) {
            throw new IllegalArgumentException("the " + column + " must be a plain number, not \"" + value + "\"");
        }
        return Double.parseDouble(digits);
    }

    public int count(String column) {
        double value = number(column);
        if (value != (int) value) {
            throw new IllegalArgumentException(
                    "the " + column + " must be a whole number, not \"" + text(column) + "\"");
        }
        return (int) value;
    }
}
