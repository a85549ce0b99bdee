package dev.facegraph.io.step.exchange;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The escapes of ISO 10303-21 strings. A backslash that starts no escape stands for itself, as in file paths. */
public final class Strings {
    private static final String END = "\\X0\\";
    private static final int HIGH_BIT = 0x80;

    private final String raw;
    private final StringBuilder out = new StringBuilder();
    private Charset page = StandardCharsets.ISO_8859_1;

    private Strings(String raw) {
        this.raw = raw;
    }

    /** Decodes what stands between a string's apostrophes. */
    public static String decode(byte[] text, int from, int to) {
        if (from >= to) return "";
        String raw = new String(text, from, to - from, StandardCharsets.UTF_8)
                .replace("\r", "")
                .replace("\n", "");
        if (raw.indexOf('\\') < 0) return raw.replace("''", "'");
        Strings decoder = new Strings(raw);
        int at = 0;
        while (at < raw.length()) at = decoder.next(at);
        return decoder.out.toString();
    }

    /** Returns the text as a string token of plain ASCII, apostrophes included. */
    public static String quote(String text) {
        StringBuilder token = new StringBuilder("'");
        HexFormat hex = HexFormat.of().withUpperCase();
        text.codePoints().forEach(c -> {
            if (c > Character.MAX_VALUE) {
                token.append("\\X4\\").append(hex.toHexDigits(c)).append(END);
            } else if (c < ' ' || c > '~') {
                token.append("\\X2\\").append(hex.toHexDigits((char) c)).append(END);
            } else {
                token.append(Character.toString(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
            }
        });
        return token.append('\'').toString();
    }

    private int next(int at) {
        char c = raw.charAt(at);
        if (raw.startsWith("''", at) || raw.startsWith("\\\\", at)) {
            out.append(c);
            return at + 2;
        }
        int after = c == '\\' ? escape(at) : at;
        if (after > at) return after;
        out.append(c);
        return at + 1;
    }

    /** Returns {@code at} if no escape starts there. */
    private int escape(int at) {
        if (raw.startsWith("\\S\\", at) && at + 3 < raw.length()) {
            out.append(new String(new byte[] {(byte) (raw.charAt(at + 3) | HIGH_BIT)}, page));
            return raw.startsWith("''", at + 3) ? at + 5 : at + 4;
        }
        if (raw.startsWith("\\P", at) && raw.startsWith("\\", at + 3)) {
            int part = raw.charAt(at + 2) - 'A' + 1;
            if (part < 1 || part > 9 || !Charset.isSupported("ISO-8859-" + part)) return at;
            page = Charset.forName("ISO-8859-" + part);
            return at + 4;
        }
        if (matches("\\X\\", at) && hex(at + 3, 2) >= 0) {
            out.append((char) hex(at + 3, 2));
            return at + 5;
        }
        if (matches("\\X2\\", at)) return codePoints(at, 4);
        return matches("\\X4\\", at) ? codePoints(at, 8) : at;
    }

    private int codePoints(int at, int digits) {
        StringBuilder run = new StringBuilder();
        int i = at + 4;
        for (; Character.isValidCodePoint(hex(i, digits)); i += digits) run.appendCodePoint(hex(i, digits));
        if (!matches(END, i)) return at;
        out.append(run);
        return i + END.length();
    }

    private boolean matches(String escape, int at) {
        return raw.regionMatches(true, at, escape, 0, escape.length());
    }

    private int hex(int at, int digits) {
        for (int i = at; i < at + digits; i++) {
            if (i >= raw.length() || !HexFormat.isHexDigit(raw.charAt(i))) return -1;
        }
        return HexFormat.fromHexDigits(raw, at, at + digits);
    }
}
