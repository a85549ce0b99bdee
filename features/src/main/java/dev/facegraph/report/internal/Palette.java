package dev.facegraph.report.internal;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * The colors of faces, as 0xRRGGBB, in pictures, pages and exported models. Red belongs to doubt alone. The base shape
 * and the nine common types, down to the fillet, lie at least 25 apart in CIELAB, also as protanopes and deuteranopes
 * see them (Machado's simulation); shades and rarer types lie between.
 */
public final class Palette {
    public static final int BASE = 0xC8CED6;
    public static final int UNEXPLAINED = 0xE2203E;
    public static final int SHADE_COUNT = 3;

    /** Toward white, or toward black if negative. */
    private static final double[] SHADES = {0, 0.3, -0.25};

    private static final int OTHER_TYPE = 0x96A05A;
    private static final Map<String, Integer> TYPES = Map.ofEntries(
            Map.entry("hole", 0x2B69FF),
            Map.entry("pocket", 0x24AB6C),
            Map.entry("passage", 0x04807E),
            Map.entry("slot", 0xD2781A),
            Map.entry("step", 0xFDF28D),
            Map.entry("groove", 0x6F3B0E),
            Map.entry("boss", 0x7B379F),
            Map.entry("chamfer", 0xFFD61D),
            Map.entry("fillet", 0x82B8FF),
            Map.entry("rib", 0xA6C448),
            Map.entry("flat", 0xE8A0D8),
            Map.entry("handle", 0x7C8CC4),
            Map.entry("bend", 0xF5A623),
            Map.entry("engraving", 0x3A3A52),
            Map.entry("thread", 0xB060E0),
            Map.entry("teeth", 0x5E7A1E),
            Map.entry("void", 0x687E70));

    private Palette() {}

    public static int of(String type) {
        return TYPES.getOrDefault(type, OTHER_TYPE);
    }

    /** Returns a type's color at turn 0, and at the next turns its lighter and darker shades. */
    public static int of(String type, int turn) {
        double change = SHADES[turn % SHADE_COUNT];
        return mix(of(type), change < 0 ? 0 : 0xFFFFFF, Math.abs(change));
    }

    /** Returns the color that lies {@code share} of the way from one to the other. */
    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int start = (from >> shift) & 0xFF;
            mixed |= (int) (start + share * (((to >> shift) & 0xFF) - start) + 0.5) << shift;
        }
        return mixed;
    }

    /** Returns what the page's {@code colors.js} reads. */
    public static String toJson() {
        StringJoiner types = new StringJoiner(",", "{", "}");
        new TreeMap<>(TYPES).forEach((type, color) -> types.add("\"" + type + "\":" + color));
        return "{\"base\":" + BASE + ",\"unexplained\":" + UNEXPLAINED + ",\"otherType\":" + OTHER_TYPE + ",\"types\":"
                + types + "}";
    }
}
