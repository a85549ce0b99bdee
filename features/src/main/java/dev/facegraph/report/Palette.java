package dev.facegraph.report;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The colors of faces, as 0xRRGGBB, on the page and in exported models. Red belongs to the unexplained faces alone. */
final class Palette {
    static final int BASE = 0xC8CED6;
    static final int UNEXPLAINED = 0xE2203E;

    private static final int OTHER_TYPE = 0x96A05A;
    private static final Map<String, Integer> TYPES = Map.ofEntries(
            Map.entry("hole", 0x3A86E8),
            Map.entry("pocket", 0x40B46C),
            Map.entry("passage", 0x18AAAA),
            Map.entry("slot", 0xF28E2C),
            Map.entry("step", 0xEECB70),
            Map.entry("groove", 0xD670C4),
            Map.entry("boss", 0xF0AC84),
            Map.entry("chamfer", 0x926CDE),
            Map.entry("fillet", 0x7ECEE2),
            Map.entry("rib", 0xA6C448),
            Map.entry("flat", 0xBA9460),
            Map.entry("handle", 0x7C8CC4),
            Map.entry("void", 0x687E70));

    private Palette() {}

    static int of(String type) {
        return TYPES.getOrDefault(type, OTHER_TYPE);
    }

    /** Returns what the page's {@code colors.js} reads. */
    static String toJson() {
        StringJoiner types = new StringJoiner(",", "{", "}");
        new TreeMap<>(TYPES).forEach((type, color) -> types.add("\"" + type + "\":" + color));
        return "{\"base\":" + BASE + ",\"unexplained\":" + UNEXPLAINED + ",\"otherType\":" + OTHER_TYPE + ",\"types\":"
                + types + "}";
    }
}
