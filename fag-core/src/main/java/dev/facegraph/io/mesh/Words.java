package dev.facegraph.io.mesh;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.ModelFileException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The words of a text mesh, line by line. A # starts a comment, and a \ at the end of a line continues it. */
final class Words {
    /** A number with fewer decimals than this is taken for a round size, not a rounded one. */
    private static final int ROUNDED_DECIMALS = 3;

    private static final int LONGEST_QUOTED = 40;
    private static final int LONGEST_NUMBER = 400;
    private static final char END_OF_FILE_MARK = 0x1A;

    private final byte[] text;
    private final MeshDraft draft;
    private int at;
    private int line = 1;

    Words(byte[] text, MeshDraft draft) {
        this.text = text;
        this.draft = draft;
    }

    static Words of(String head) {
        return new Words(head.getBytes(StandardCharsets.UTF_8), new MeshDraft(""));
    }

    /** The first word of a text in lower case, or the empty string. */
    static String first(String head) {
        Words words = of(head);
        return words.hasMore() ? words.keyword() : "";
    }

    int line() {
        return line;
    }

    ModelFileException refusal(String message) {
        return draft.refusal(line, message);
    }

    private boolean atBreak(int place) {
        return place >= text.length || text[place] == '\n' || text[place] == '\r';
    }

    /** Spaces, no-break spaces and the byte-order marks left by joining files; returns the length in bytes. */
    private int blankAt(int place) {
        int first = text[place] & 0xFF;
        if (first == ' ' || first == '\t' || first == '\f' || first == END_OF_FILE_MARK) return 1;
        if (first == 0xC2 && place + 1 < text.length && text[place + 1] == (byte) 0xA0) return 2;
        return first == 0xEF
                        && place + 2 < text.length
                        && text[place + 1] == (byte) 0xBB
                        && text[place + 2] == (byte) 0xBF
                ? 3
                : 0;
    }

    private void passBreak() {
        at += text[at] == '\r' && at + 1 < text.length && text[at + 1] == '\n' ? 2 : 1;
        line++;
    }

    /** Tells whether a place holds a backslash with only blanks between it and a line break. */
    private boolean continues(int place) {
        if (text[place] != '\\') return false;
        int next = place + 1;
        while (next < text.length && blankAt(next) == 1) next++;
        return next < text.length && atBreak(next);
    }

    boolean hasMoreOnLine() {
        while (!atBreak(at)) {
            if (blankAt(at) > 0) {
                at += blankAt(at);
            } else if (text[at] == '#') {
                skipLine();
            } else if (continues(at)) {
                skipLine();
                passBreak();
            } else {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next word, on whatever line; false at the end of the file. */
    boolean hasMore() {
        while (!hasMoreOnLine()) {
            if (at == text.length) return false;
            passBreak();
        }
        return true;
    }

    void skipLine() {
        while (!atBreak(at)) at++;
    }

    /** Passes the rest of a line, and the lines that continue it. */
    void skipStatement() {
        while (hasMoreOnLine()) take();
    }

    /** The position in the text. */
    int position() {
        return at;
    }

    /** The rest of the line, as a name. */
    String rest() {
        int start = at;
        skipLine();
        return new String(text, start, at - start, StandardCharsets.UTF_8).strip();
    }

    /** The next word of this line. */
    String word(String what) throws ModelFileException {
        if (!hasMoreOnLine()) {
            throw refusal(
                    at == text.length
                            ? "the file ends before " + what + ": it is cut short"
                            : "the line ends before " + what);
        }
        return take();
    }

    /** The word that {@link #hasMore} has found. */
    String take() {
        int start = at;
        while (!atBreak(at) && blankAt(at) == 0 && text[at] != '#' && !continues(at)) at++;
        return new String(text, start, at - start, StandardCharsets.UTF_8);
    }

    /** The word that {@link #hasMore} has found, in lower case. */
    String keyword() {
        return take().toLowerCase(Locale.ROOT);
    }

    ModelFileException unexpected(String word, String what) {
        String shown = word.length() > LONGEST_QUOTED ? word.substring(0, LONGEST_QUOTED) + "…" : word;
        return refusal("expected " + what + ", not \"" + shown + "\"");
    }

    int integer(String word, String what) throws ModelFileException {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw unexpected(word, what);
        }
    }

    Vec3 point() throws ModelFileException {
        return new Vec3(coordinate(), coordinate(), coordinate());
    }

    /** Takes a decimal comma too, which exporters write under some locales. Minus zero becomes zero. */
    double coordinate() throws ModelFileException {
        String word = word("a coordinate");
        char last = word.charAt(word.length() - 1);
        String plain = word.replace(',', '.');
        try {
            boolean decimal = word.length() <= LONGEST_NUMBER && (last == '.' || Character.isDigit(last));
            double value = decimal ? Double.parseDouble(plain) : Double.NaN;
            if (!MeshDraft.isUsable(value)) throw unexpected(word, "a finite coordinate of at most 1e12");
            noteDigits(plain);
            return value + 0.0;
        } catch (NumberFormatException e) {
            throw unexpected(word, "a coordinate");
        }
    }

    private void noteDigits(String number) {
        int significant = 0;
        int decimals = -1;
        for (int i = 0; i < number.length() && Character.toLowerCase(number.charAt(i)) != 'e'; i++) {
            char character = number.charAt(i);
            if (character == '.' || decimals >= 0) decimals++;
            if (character > '0' || (character == '0' && significant > 0)) significant++;
        }
        if (decimals >= ROUNDED_DECIMALS) draft.sawDigits(significant);
    }
}
