package dev.facegraph.sheet.flat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.facegraph.io.ReadOptions;
import dev.facegraph.io.internal.FileSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A shop's measured bend deductions. A deduction is what the two outside lengths exceed the flat length by. They run
 * to the corner in which the outer skins would meet, or beyond 90° to the tangents of the bend.
 */
public final class DeductionTable {
    private static final List<String> COLUMNS = List.of("thickness", "radius", "angle", "deduction");
    private static final int MOST_BYTES = 4 << 20;
    private static final double LENGTH_SLACK = 0.02;
    private static final double ANGLE_SLACK = 0.5;

    /** The K-factor may be this far outside the sheet, for the rounding of a measured deduction. */
    private static final double K_SLACK = 0.05;

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(double thickness, double radius, double angle, double deduction) {
        double kFactor() {
            double turn = Math.toRadians(angle);
            double setback = Math.tan(Math.min(turn, Math.PI / 2) / 2) * (radius + thickness);
            return ((2 * setback - deduction) / turn - radius) / thickness;
        }

        boolean isFor(double otherThickness, double otherRadius) {
            return Math.abs(thickness - otherThickness) <= LENGTH_SLACK
                    && Math.abs(radius - otherRadius) <= LENGTH_SLACK;
        }
    }

    private DeductionTable() {}

    /** Reads CSV with commas, semicolons or tabs. With the last two, a comma may be the decimal mark. */
    public static DeductionTable read(Path file) throws IOException {
        if (Files.isDirectory(file)) throw new IOException(file + ": it is a folder, not a table of bend deductions");
        // Only ASCII matters here, so any code page will do.
        ReadOptions options =
                ReadOptions.DEFAULT.withMaxBytes(MOST_BYTES).withFallbackCharset(StandardCharsets.ISO_8859_1);
        List<String> lines = new String(FileSource.of(file, options).text(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        DeductionTable table = new DeductionTable();
        List<String> heading = List.of();
        char separator = ',';
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith("# ") || line.matches("#?[\\s,;]*")) continue;
            try {
                if (heading.isEmpty()) {
                    // Spreadsheets often have a title above the heading.
                    if (!line.toLowerCase(Locale.ROOT).contains("thickness")) continue;
                    separator = line.contains(";") ? ';' : line.contains("\t") ? '\t' : ',';
                    heading = heading(cells(line.toLowerCase(Locale.ROOT), separator));
                } else {
                    table.add(heading, cells(line, separator), separator);
                }
            } catch (IllegalArgumentException fault) {
                throw new IOException(file + ": line " + (i + 1) + ": " + fault.getMessage(), fault);
            }
        }
        if (table.entries.isEmpty()) {
            throw new IOException(
                    file + ": it lists no bend deductions under a heading of " + String.join(", ", COLUMNS));
        }
        table.entries.sort(Comparator.comparingDouble(Entry::angle));
        return table;
    }

    private static List<String> cells(String line, char separator) throws IOException {
        List<String> cells = new ArrayList<>();
        try (CsvParser in = new CsvFactory().createParser(line)) {
            in.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            in.nextToken();
            while (in.nextToken() == JsonToken.VALUE_STRING) {
                cells.add(in.getText().strip());
            }
        } catch (JsonProcessingException malformed) {
            throw new IllegalArgumentException("its quotation marks do not pair up", malformed);
        }
        return cells;
    }

    private static List<String> heading(List<String> cells) {
        List<String> names = cells.stream()
                .map(cell -> cell.replaceFirst("\\s*[(\\[](mm|°|deg|degrees)[)\\]]$", ""))
                .toList();
        if (names.containsAll(COLUMNS)) return names;
        throw new IllegalArgumentException("the heading must name the columns " + String.join(", ", COLUMNS));
    }

    private void add(List<String> heading, List<String> cells, char separator) {
        if (cells.stream().skip(heading.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new IllegalArgumentException("it has more cells than the heading's " + heading.size());
        }
        double[] values = COLUMNS.stream()
                .mapToDouble(column -> number(
                        column,
                        heading.indexOf(column) < cells.size() ? cells.get(heading.indexOf(column)) : "",
                        separator))
                .toArray();
        Entry entry = new Entry(values[0], values[1], values[2], values[3]);
        if (entry.thickness <= 0 || entry.radius < 0 || entry.angle <= 0 || entry.angle > 180) {
            throw new IllegalArgumentException(
                    "the thickness must be positive, the radius not negative, and the angle above 0 and at most 180");
        }
        if (!(Math.abs(entry.kFactor() - 0.5) <= 0.5 + K_SLACK)) {
            throw new IllegalArgumentException("this deduction puts the neutral layer outside the sheet;"
                    + " the angle is the one bent through, and lengths are millimeters");
        }
        if (entries.stream()
                .anyMatch(other -> other.thickness == entry.thickness
                        && other.radius == entry.radius
                        && other.angle == entry.angle)) {
            throw new IllegalArgumentException("an earlier line has the same thickness, radius and angle");
        }
        entries.add(entry);
    }

    private static double number(String column, String cell, char separator) {
        String plain = separator == ',' ? cell : cell.replace(',', '.');
        if (!plain.matches("[+-]?(\\d{1,9}(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
            throw new IllegalArgumentException("the " + column + " is not a number");
        }
        return Double.parseDouble(plain);
    }

    /** The K-factor that the table implies, interpolated between listed angles; nothing beyond them. */
    public OptionalDouble kFactor(double thickness, double radius, double degrees) {
        List<Entry> listed =
                entries.stream().filter(entry -> entry.isFor(thickness, radius)).toList();
        Optional<Entry> exact = listed.stream()
                .filter(entry -> Math.abs(entry.angle - degrees) <= ANGLE_SLACK)
                .min(Comparator.comparingDouble(
                        entry -> Math.abs(entry.thickness - thickness) + Math.abs(entry.radius - radius)));
        if (exact.isPresent()) return OptionalDouble.of(exact.get().kFactor());
        for (int i = 1; i < listed.size(); i++) {
            Entry below = listed.get(i - 1);
            Entry above = listed.get(i);
            if (below.angle < degrees && degrees < above.angle) {
                double share = (degrees - below.angle) / (above.angle - below.angle);
                return OptionalDouble.of(below.kFactor() + share * (above.kFactor() - below.kFactor()));
            }
        }
        return OptionalDouble.empty();
    }
}
