package dev.facegraph.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.facegraph.report.Report;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The reports that an earlier run left in a JSON Lines file. The file itself is the only record of progress. */
final class EarlierRun {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Map<String, Deque<Report.Status>> statuses = new HashMap<>();

    private EarlierRun() {}

    private record Head(String schema, String file, Report.Status status) {}

    /** Reads the whole lines, cuts off a last line that was torn, and leaves the channel at the end. */
    static EarlierRun read(Path name, FileChannel channel, String schema) throws IOException {
        EarlierRun run = new EarlierRun();
        InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long whole = 0;
        for (int next = in.read(); next >= 0; next = in.read()) {
            line.write(next);
            if (next != '\n') continue;
            Head head = head(line.toByteArray())
                    .filter(found -> found.schema().equals(schema))
                    .orElseThrow(() -> foreign(name, schema));
            run.statuses
                    .computeIfAbsent(head.file(), file -> new ArrayDeque<>(1))
                    .add(head.status());
            whole += line.size();
            line.reset();
        }
        String start = "{\"schema\":\"" + schema;
        String torn = line.toString(StandardCharsets.UTF_8);
        if (whole == 0 && !torn.startsWith(start) && !start.startsWith(torn)) throw foreign(name, schema);
        channel.truncate(whole).position(whole);
        return run;
    }

    private static IOException foreign(Path name, String schema) {
        return new IOException(name + ": cannot be resumed, as it holds something other than " + schema + " lines");
    }

    /** Returns the first three fields of a line that is one whole report. */
    private static Optional<Head> head(byte[] line) throws IOException {
        try (JsonParser json = FACTORY.createParser(line)) {
            if (json.nextToken() != JsonToken.START_OBJECT) return Optional.empty();
            String schema = field(json, "schema");
            String file = field(json, "file");
            String status = field(json, "status");
            while (json.nextFieldName() != null) {
                json.nextToken();
                json.skipChildren();
            }
            return Arrays.stream(Report.Status.values())
                    .filter(known -> known.key().equals(status))
                    .findFirst()
                    .map(known -> new Head(schema, file, known));
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    private static String field(JsonParser json, String name) throws IOException {
        return name.equals(json.nextFieldName()) ? Objects.requireNonNullElse(json.nextTextValue(), "") : "";
    }

    /** Returns the status of a file that is already reported. Each line answers once, as a file may be named twice. */
    Optional<Report.Status> take(String file) {
        return Optional.ofNullable(statuses.get(file)).map(Deque::poll);
    }
}
