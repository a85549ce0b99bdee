package dev.facegraph.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.facegraph.geometry.internal.Cancellation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parsed JSON that remembers its lines. Jackson's own tree does not, and takes long to load. */
sealed interface Value {
    /** People type these files, so comments and trailing commas are let through. */
    JsonFactory SYNTAX = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    int line();

    record Members(int line, Map<String, Value> byKey) implements Value {}

    record Items(int line, List<Value> list) implements Value {}

    record Text(int line, String text) implements Value {}

    record Numeral(int line, double number) implements Value {}

    record Flag(int line, boolean flag) implements Value {}

    record Nothing(int line) implements Value {}

    static Value parse(byte[] utf8) {
        try (JsonParser parser = SYNTAX.createParser(utf8)) {
            if (parser.nextToken() == null) throw new JsonFault("the file holds no JSON", "", 0);
            Value root = read(parser);
            if (parser.nextToken() != null) throw new JsonFault("more follows the end of the JSON", "", lineOf(parser));
            return root;
        } catch (JsonProcessingException e) {
            throw new JsonFault(
                    "not valid JSON: " + cause(e),
                    "",
                    e.getLocation() == null ? 0 : e.getLocation().getLineNr());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves out Jackson's advice to programmers. */
    private static String cause(JsonProcessingException failure) {
        String message = failure.getOriginalMessage();
        if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "the file ends too soon";
        }
        for (String aside : List.of(": enable `", " (for ", " (consider", ", from `")) {
            if (message.contains(aside)) message = message.substring(0, message.indexOf(aside));
        }
        return message;
    }

    private static Value read(JsonParser parser) throws IOException {
        int line = lineOf(parser);
        return switch (parser.currentToken()) {
            case START_OBJECT -> new Members(line, members(parser));
            case START_ARRAY -> new Items(line, items(parser));
            case VALUE_STRING -> new Text(line, parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Numeral(line, parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> new Flag(line, parser.getBooleanValue());
            default -> new Nothing(line);
        };
    }

    private static Map<String, Value> members(JsonParser parser) throws IOException {
        Cancellation.check();
        Map<String, Value> members = new LinkedHashMap<>(8);
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            Value value = read(parser);
            if (members.put(key, value) != null) {
                throw new JsonFault("\"" + key + "\" is given twice", "", value.line());
            }
        }
        return members;
    }

    private static List<Value> items(JsonParser parser) throws IOException {
        List<Value> items = new ArrayList<>(3);
        while (parser.nextToken() != JsonToken.END_ARRAY) items.add(read(parser));
        return items;
    }

    private static int lineOf(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
