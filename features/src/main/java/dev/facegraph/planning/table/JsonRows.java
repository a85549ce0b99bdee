package dev.facegraph.planning.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The JSON form of a table: an object with a schema and an array of entries, or just the array. */
final class JsonRows {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final TableFile table;
    private final JsonParser in;
    private final List<TableRow> rows = new ArrayList<>();

    private JsonRows(TableFile table, JsonParser in) {
        this.table = table;
        this.in = in;
    }

    static List<TableRow> read(TableFile table, String text) throws IOException {
        try (JsonParser in = FACTORY.createParser(text)) {
            return new JsonRows(table, in).document();
        }
    }

    private List<TableRow> document() throws IOException {
        if (in.nextToken() == JsonToken.START_ARRAY) {
            entries();
        } else {
            while (in.nextToken() == JsonToken.FIELD_NAME) field(TableRow.plain(in.currentName()));
        }
        if (in.nextToken() != null) throw table.fault(line(), "there is more after the end of the JSON");
        return rows;
    }

    private void field(String name) throws IOException {
        in.nextToken();
        if (name.equals("schema")) {
            table.checkSchema(line(), TableRow.trimmed(in.getText()));
        } else if (name.equals(table.subject())) {
            if (!in.isExpectedStartArrayToken()) throw table.fault(line(), "\"" + name + "\" must be an array");
            entries();
        } else if (TableRow.UNIT.among(List.of(name)).isPresent()) {
            throw table.fault(line(), "a unit belongs in each entry, not beside the list");
        } else {
            in.skipChildren();
        }
    }

    private void entries() throws IOException {
        while (in.nextToken() != JsonToken.END_ARRAY) {
            if (!in.isExpectedStartObjectToken()) {
                throw table.fault(line(), "each of the " + table.subject() + " must be an object");
            }
            TableRow row = new TableRow("line " + line(), '.');
            while (in.nextToken() == JsonToken.FIELD_NAME) cell(row, in.currentName());
            rows.add(row);
        }
    }

    private void cell(TableRow row, String name) throws IOException {
        JsonToken value = in.nextToken();
        try {
            if (value != JsonToken.VALUE_NULL) row.put(name, value.isStructStart() ? in.getText() + "…" : in.getText());
        } catch (IllegalArgumentException e) {
            throw table.fault(line(), String.valueOf(e.getMessage()));
        }
        in.skipChildren();
    }

    private int line() {
        return in.currentTokenLocation().getLineNr();
    }
}
