package dev.facegraph.planning.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.facegraph.io.ReadOptions;
import dev.facegraph.io.internal.FileSource;
import dev.facegraph.report.internal.TextTable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A versioned table in JSON or CSV.
 *
 * @param schema the format's name and version, such as {@code facegraph.tools/1}
 * @param subject what it lists, which is also the name of the JSON array
 * @param required the columns that every entry has; the first must differ between entries
 * @param optional the other columns that are read
 */
public record TableFile(Path file, String schema, String subject, List<Column> required, List<Column> optional) {
    static final int MOST_BYTES = 32 << 20;
    private static final String UNDECODED = "\uFFFD";

    /** Thrown by the maker of an entry that is passed over with a warning. */
    public static final class Skipped extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Skipped(String reason) {
            super(reason);
        }
    }

    /** Makes a value of each entry. An IllegalArgumentException from {@code maker} is given the entry's place. */
    public <T> List<T> read(List<TableRow> rows, Function<TableRow, T> maker, Consumer<String> warnings)
            throws IOException {
        List<T> values = new ArrayList<>();
        Map<String, String> places = new HashMap<>();
        List<Column> columns =
                Stream.concat(required.stream(), optional.stream()).toList();
        Set<String> unread = new LinkedHashSet<>();
        String lastSkipped = "";
        for (TableRow row : rows) {
            try {
                values.add(maker.apply(row));
                String key = row.text(required.get(0));
                String first = places.putIfAbsent(key, row.place());
                if (first != null) throw fault(row.place(), "\"" + key + "\" is already on " + first);
                unread.addAll(row.unread(columns));
            } catch (Skipped e) {
                warnings.accept(located(row.place(), e.getMessage() + ", so it is left out"));
                lastSkipped = TextTable.printable(" that can be used (" + row.place() + ": " + e.getMessage() + ")");
            } catch (IllegalArgumentException e) {
                throw fault(row.place(), String.valueOf(e.getMessage()));
            }
        }
        if (values.isEmpty()) throw new IOException(file + ": it lists no " + subject + lastSkipped);
        for (String heading : unread) {
            warnings.accept(file + ": the column \"" + TextTable.printable(heading) + "\" is ignored");
        }
        return values;
    }

    /** Returns the entries of an array that is part of a larger JSON file. */
    public List<TableRow> rows(JsonNode array) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        for (JsonNode entry : array) {
            TableRow row = new TableRow(subject + "[" + rows.size() + "]", '.');
            if (!entry.isObject()) throw fault(row.place(), "it must be an object");
            try {
                entry.properties()
                        .forEach(field ->
                                row.put(field.getKey(), field.getValue().asText("")));
            } catch (IllegalArgumentException e) {
                throw fault(row.place(), String.valueOf(e.getMessage()));
            }
            rows.add(row);
        }
        return rows;
    }

    /** Parses the text of a JSON file. */
    public JsonNode tree(String text) throws IOException {
        try {
            return new ObjectMapper(JsonRows.FACTORY.copy())
                    .enable(com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(text);
        } catch (JsonProcessingException e) {
            throw fault(e);
        }
    }

    /** Returns the entries of the file's text, which is JSON or CSV. */
    public List<TableRow> rows(String text) throws IOException {
        String start = text.stripLeading();
        try {
            return Stream.of("{", "[", "//", "/*").anyMatch(start::startsWith)
                    ? JsonRows.read(this, text)
                    : CsvRows.read(this, text);
        } catch (JsonProcessingException e) {
            throw fault(e);
        }
    }

    private IOException fault(JsonProcessingException e) {
        // The parser's asides are about its own settings.
        String cause = e.getOriginalMessage().replaceFirst("(?s)( \\(start marker|: enable `|\\s*\\(bound as).*", "");
        return fault(e.getLocation() == null ? 1 : e.getLocation().getLineNr(), cause);
    }

    /** Returns the file's text, in whichever usual encoding it was saved. */
    public String text() throws IOException {
        if (Files.isDirectory(file)) throw new IOException(file + ": it is a folder, not a file of " + subject);
        ReadOptions options = ReadOptions.DEFAULT.withMaxBytes(MOST_BYTES);
        FileSource source = FileSource.of(file, options.withFallbackCharset(StandardCharsets.UTF_8));
        String text = new String(source.text(), StandardCharsets.UTF_8);
        if (!text.contains(UNDECODED)) return text;
        // Spreadsheets save a lone Ø or ° in Windows-1252. Several such bytes in a row are some other script, and
        // one beside letters that are UTF-8 is damage.
        int foreign = text.indexOf(UNDECODED + UNDECODED);
        if (foreign < 0 && text.replace(UNDECODED, "").chars().allMatch(c -> c < 0x80)) {
            return new String(source.bytes(), Charset.forName("windows-1252"));
        }
        if (foreign < 0) foreign = text.indexOf(UNDECODED);
        int line = (int) text.substring(0, foreign + 1).lines().count();
        throw fault(line, "the text is not Unicode; save the file as JSON or CSV in UTF-8");
    }

    void checkSchema(int line, String found) throws IOException {
        if (!found.equalsIgnoreCase(schema)) {
            throw fault(line, "the schema is \"" + found + "\", but " + subject + " are read from \"" + schema + "\"");
        }
    }

    IOException fault(int line, String cause) {
        return fault("line " + line, cause);
    }

    public IOException fault(String place, String cause) {
        return new IOException(located(place, cause));
    }

    public String located(String place, String message) {
        return file + ": " + TextTable.printable(place + ": " + message);
    }

    /** Writes rows, of which the first is the heading, under a comment that gives the schema. */
    public static String csv(String schema, List<List<String>> rows) {
        StringBuilder text = new StringBuilder("# " + schema + "\n");
        for (List<String> row : rows) {
            text.append(String.join(
                            ",",
                            row.stream()
                                    .map(TextTable::printable)
                                    .map(CsvRows::quoted)
                                    .toList()))
                    .append('\n');
        }
        return text.toString();
    }
}
