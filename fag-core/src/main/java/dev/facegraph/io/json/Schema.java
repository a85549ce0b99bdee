package dev.facegraph.io.json;

import java.util.Optional;
import java.util.stream.IntStream;

/** The kinds of JSON file that we read, told by their "schema" member. */
enum Schema {
    MODEL("facegraph.model/", 2),
    SCRIPT("facegraph.script/", 1);

    private final String prefix;
    private final int latest;

    Schema(String prefix, int latest) {
        this.prefix = prefix;
        this.latest = latest;
    }

    String current() {
        return version(latest);
    }

    String version(int number) {
        return prefix + number;
    }

    /** A typed file may leave the schema out, and is then told by its keys. */
    static Schema of(Json root) {
        Optional<Json> stated = root.find("schema");
        if (stated.isPresent()) return stated(stated.get());
        if (root.has("steps")) return SCRIPT;
        if (root.has("vertices") || root.has("faces")) return MODEL;
        throw root.fault("this JSON is no model or script: it needs \"schema\": \"" + MODEL.current()
                + "\", or \"vertices\" and \"faces\", or \"steps\"");
    }

    private static Schema stated(Json json) {
        String text = json.text();
        for (Schema schema : values()) {
            // Each version only adds members to the one before, so one reader serves all.
            if (IntStream.rangeClosed(1, schema.latest)
                    .mapToObj(schema::version)
                    .anyMatch(text::equals)) return schema;
            if (text.startsWith(schema.prefix)) {
                throw json.fault("the file is of version " + text.substring(schema.prefix.length())
                        + ", and this Facegraph reads up to " + schema.current() + "; a newer release may read it");
            }
        }
        throw json.fault("a file of schema \"" + text + "\" is no model or script");
    }
}
