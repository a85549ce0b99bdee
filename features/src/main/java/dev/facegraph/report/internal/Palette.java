package dev.facegraph.report.internal;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The colors of faces, as 0xRRGGBB, on the page and in exported models. Red belongs to the unexplained faces alone. */
public final class Palette {
    public static final int BASE = 0xC8CED6;
    public static final int UNEXPLAINED = 0xE2203E;

    /** Toward white, or toward black if negative. */
    private static final double[] SHADES = {0, -0.3, 0.35};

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
            Map.entry("bend", 0xF0E442),
            Map.entry("engraving", 0x50506E),
            Map.entry("thread", 0x9A5B2E),
            Map.entry("teeth", 0x882E72),
            Map.entry("void", 0x687E70));

    private Palette() {}

    public static int of(String type) {
        return TYPES.getOrDefault(type, OTHER_TYPE);
    }

    /** Returns a type's color, or a darker or lighter shade of it that tells one group of that type from the next. */
    public static int of(String type, int variant) {
        double change = SHADES[variant % SHADES.length];
        int shade = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int channel = (of(type) >> shift) & 0xFF;
            shade |= (int) (channel + change * (change < 0 ? channel : 0xFF - channel)) << shift;
        }
        return shade;
    }

    /** Returns what the page's {@code colors.js} reads. */
    public static String toJson() {
        StringJoiner types = new StringJoiner(",", "{", "}");
        new TreeMap<>(TYPES).forEach((type, color) -> types.add("\"" + type + "\":" + color));
        return "{\"base\":" + BASE + ",\"unexplained\":" + UNEXPLAINED + ",\"otherType\":" + OTHER_TYPE + ",\"types\":"
                + types + "}";
    }
}
