package dev.facegraph.io.json;

import java.util.Optional;

/** The kinds of JSON file that we read, told by their "schema" member. */
enum Schema {
    MODEL("facegraph.model/"),
    SCRIPT("facegraph.script/");

    private static final int VERSION = 1;

    private final String prefix;

    Schema(String prefix) {
        this.prefix = prefix;
    }

    String current() {
        return prefix + VERSION;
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
            if (text.equals(schema.current())) return schema;
            if (text.startsWith(schema.prefix)) {
                throw json.fault("the file is of version " + text.substring(schema.prefix.length())
                        + ", and this Facegraph reads up to " + schema.current() + "; a newer release may read it");
            }
        }
        throw json.fault("a file of schema \"" + text + "\" is no model or script");
    }
}
