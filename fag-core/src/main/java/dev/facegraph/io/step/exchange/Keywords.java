package dev.facegraph.io.step.exchange;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns the keywords of one file into upper-case strings, making each string about once. */
public final class Keywords {
    private static final int SLOTS = 1024;

    private final byte[] text;
    private final @Nullable String[] words = new String[SLOTS];
    private final int[] starts = new int[SLOTS];
    private final int[] ends = new int[SLOTS];

    public Keywords(byte[] text) {
        this.text = text;
    }

    public String between(int from, int to) {
        if (from == to) return "";
        int slot = ((to - from) * 131 + text[from] * 31 + text[(from + to) >>> 1] * 7 + text[to - 1]) & (SLOTS - 1);
        String known = words[slot];
        if (known != null && Arrays.equals(text, from, to, text, starts[slot], ends[slot])) return known;
        StringBuilder word = new StringBuilder(to - from);
        for (int i = from; i < to; i++) {
            if (!Syntax.isLineEnd(text[i])) word.append(Character.toUpperCase((char) text[i]));
        }
        String fresh = word.toString().intern();
        words[slot] = fresh;
        starts[slot] = from;
        ends[slot] = to;
        return fresh;
    }
}
