package dev.facegraph.planning.table;

import com.fasterxml.jackson.core.JsonProcessingException;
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
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A versioned table in JSON or CSV.
 *
 * @param schema the format's name and version, such as {@code facegraph.tools/1}
 * @param subject what it lists, which is also the name of the JSON array
 * @param required the columns that every entry has; the first must differ between entries
 */
public record TableFile(Path file, String schema, String subject, List<String> required) {
    private static final int MOST_BYTES = 32 << 20;
    private static final String UNDECODED = "\uFFFD";

    /** Makes a value of each entry. An IllegalArgumentException from {@code maker} is given the entry's line. */
    public <T> List<T> read(Function<Row, T> maker) throws IOException {
        List<T> values = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>();
        for (Row row : rows()) {
            try {
                values.add(maker.apply(row));
                String key = row.text(required.get(0));
                Integer first = lines.putIfAbsent(key, row.line());
                if (first != null) throw fault(row.line(), "\"" + key + "\" is already on line " + first);
            } catch (IllegalArgumentException e) {
                throw fault(row.line(), String.valueOf(e.getMessage()));
            }
        }
        if (values.isEmpty()) throw new IOException(file + ": it lists no " + subject);
        return values;
    }

    private List<Row> rows() throws IOException {
        String text = text();
        String start = text.stripLeading();
        try {
            return Stream.of("{", "[", "//", "/*").anyMatch(start::startsWith)
                    ? JsonRows.read(this, text)
                    : CsvRows.read(this, text);
        } catch (JsonProcessingException e) {
            // The parser's asides are about its own settings.
            String cause = e.getOriginalMessage().replaceFirst("(?s)( \\(start marker|: enable `).*", "");
            throw fault(e.getLocation() == null ? 1 : e.getLocation().getLineNr(), cause);
        }
    }

    private String text() throws IOException {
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
        return new IOException(file + ": line " + line + ": " + TextTable.printable(cause));
    }

    /** Writes rows, of which the first is the heading, under a comment that gives the schema. */
    public static String csv(String schema, List<List<String>> rows) {
        StringBuilder text = new StringBuilder("# " + schema + "\n");
        for (List<String> row : rows) {
            text.append(String.join(",", row.stream().map(CsvRows::quoted).toList()))
                    .append('\n');
        }
        return text.toString();
    }
}
