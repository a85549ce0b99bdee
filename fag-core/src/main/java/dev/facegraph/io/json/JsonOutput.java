package dev.facegraph.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.ModelingException;
import java.io.IOException;
import java.io.OutputStream;

/** Writes JSON with one element to a line, and with numbers that read back to the same bits on any Java. */
final class JsonOutput {
    /** Whole numbers below this are written without a point. */
    private static final double LARGEST_PLAIN = 1e15;

    private final JsonGenerator out;

    /** Writes one thing of a kind. */
    @FunctionalInterface
    interface Writer<T> {
        void write(T item) throws IOException;
    }

    /** Writes the members of an object. */
    @FunctionalInterface
    interface Members {
        void write() throws IOException;
    }

    private JsonOutput(JsonGenerator out) {
        this.out = out;
    }

    /** Writes the root object. What lies within {@code brokenLevels} of brackets starts a line; the rest runs on. */
    static void document(OutputStream stream, String schema, int brokenLevels, Writer<JsonOutput> members)
            throws IOException {
        try (JsonGenerator out = Value.SYNTAX.createGenerator(stream)) {
            out.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            out.setPrettyPrinter(new Layout(brokenLevels));
            JsonOutput json = new JsonOutput(out);
            json.object(() -> {
                json.key("schema").text(schema);
                members.write(json);
            });
            out.writeRaw('\n');
        }
    }

    JsonOutput key(String key) throws IOException {
        out.writeFieldName(key);
        return this;
    }

    void object(Members members) throws IOException {
        out.writeStartObject();
        members.write();
        out.writeEndObject();
    }

    <T> void list(Iterable<T> items, Writer<T> writer) throws IOException {
        Cancellation.check();
        out.writeStartArray();
        for (T item : items) writer.write(item);
        out.writeEndArray();
    }

    /** Writes a list of objects, given how to write the members of one. */
    <T> void objects(Iterable<T> items, Writer<T> members) throws IOException {
        list(items, item -> object(() -> members.write(item)));
    }

    void text(String text) throws IOException {
        out.writeString(text);
    }

    void flag(boolean flag) throws IOException {
        out.writeBoolean(flag);
    }

    void number(double number) throws IOException {
        if (!Double.isFinite(number)) throw new ModelingException("JSON cannot hold the number " + number);
        boolean whole = Math.abs(number) < LARGEST_PLAIN && Double.compare(number, (double) (long) number) == 0;
        out.writeNumber(whole ? Long.toString((long) number) : NumberOutput.toString(number, true));
    }

    void numbers(double... numbers) throws IOException {
        out.writeStartArray();
        for (double number : numbers) number(number);
        out.writeEndArray();
    }

    void vector(Vec3 vector) throws IOException {
        numbers(vector.x(), vector.y(), vector.z());
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;
        private final int brokenLevels;

        Layout(int brokenLevels) {
            this.brokenLevels = brokenLevels;
        }

        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            gap(out, 0, "");
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            gap(out, 0, "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            writeArrayValueSeparator(out);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(',');
            gap(out, 0, " ");
        }

        @Override
        public void writeEndObject(JsonGenerator out, int members) throws IOException {
            if (members > 0) gap(out, -1, "");
            out.writeRaw('}');
        }

        @Override
        public void writeEndArray(JsonGenerator out, int items) throws IOException {
            if (items > 0) gap(out, -1, "");
            out.writeRaw(']');
        }

        private void gap(JsonGenerator out, int outdent, String otherwise) throws IOException {
            JsonStreamContext context = out.getOutputContext();
            int level = context.getNestingDepth();
            out.writeRaw(level <= brokenLevels ? "\n" + " ".repeat(level + outdent) : otherwise);
        }
    }
}
