package dev.facegraph.io.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.LongBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells how text was saved, and turns it into UTF-8. */
final class TextDecoding {
    static final int HEAD_BYTES = 16_384;

    /** Western words seldom have this many accented letters in a row; words in other scripts nearly always do. */
    private static final int FOREIGN_RUN = 4;

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextDecoding() {}

    static String head(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        return withoutMark(
                new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), wide == null ? StandardCharsets.UTF_8 : wide));
    }

    /** Returns null if the bytes are in no Unicode encoding, and the same array if they are plain UTF-8. */
    static byte @Nullable [] unicodeAsUtf8(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (wide != null) return withoutMark(new String(bytes, wide)).getBytes(StandardCharsets.UTF_8);
        if (starts(bytes, 0xEF, 0xBB, 0xBF)) return Arrays.copyOfRange(bytes, 3, bytes.length);
        return isAscii(bytes) || isUtf8(bytes) ? bytes : null;
    }

    static byte[] legacyAsUtf8(byte[] bytes, Charset charset) {
        return new String(bytes, charset).getBytes(StandardCharsets.UTF_8);
    }

    /**
     * Mends UTF-8 into which an editor has put a few bytes of a code page. Returns null if such bytes outnumber the
     * well-formed characters beyond ASCII, since the whole text is then in a code page.
     */
    static byte @Nullable [] mendedUtf8(byte[] bytes, Charset strays) {
        if (!hasUtf8Pair(bytes)) return null;
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        long strayCount = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, strays));
            strayCount++;
        }
        long wellFormed = out.flip().chars().filter(c -> c > Byte.MAX_VALUE).count() - strayCount;
        return wellFormed >= strayCount ? out.toString().getBytes(StandardCharsets.UTF_8) : null;
    }

    /** A lead byte and then a continuation byte, which nearly no Western code page file has. */
    private static boolean hasUtf8Pair(byte[] bytes) {
        for (int i = 1; i < bytes.length; i++) {
            if ((bytes[i] & 0xC0) == 0x80 && (bytes[i - 1] & 0xC0) == 0xC0) return true;
        }
        return false;
    }

    static boolean looksWestern(byte[] bytes) {
        int run = 0;
        for (byte b : bytes) {
            run = b < 0 ? run + 1 : 0;
            if (run == FOREIGN_RUN) return false;
        }
        return true;
    }

    private static String withoutMark(String text) {
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** Every format that we read starts in ASCII, so where there is no mark the zero bytes tell. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 4) return null;
        int zeros = 0;
        for (int i = 0; i < 4; i++) zeros = zeros << 1 | (bytes[i] == 0 ? 1 : 0);
        if (starts(bytes, 0xFF, 0xFE, 0, 0) || zeros == 0b0111) return Charset.forName("UTF-32LE");
        if (starts(bytes, 0, 0, 0xFE, 0xFF) || zeros == 0b1110) return Charset.forName("UTF-32BE");
        if (starts(bytes, 0xFF, 0xFE) || zeros == 0b0101) return StandardCharsets.UTF_16LE;
        if (starts(bytes, 0xFE, 0xFF) || zeros == 0b1010) return StandardCharsets.UTF_16BE;
        return null;
    }

    private static boolean starts(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) prefix[i]) return false;
        }
        return true;
    }

    /** Looks at eight bytes at a time, since nearly every file passes and all of it has to be seen. */
    private static boolean isAscii(byte[] bytes) {
        LongBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asLongBuffer();
        long[] chunk = new long[512];
        long seen = 0;
        while (words.hasRemaining()) {
            int count = Math.min(chunk.length, words.remaining());
            words.get(chunk, 0, count);
            for (int i = 0; i < count; i++) seen |= chunk[i];
        }
        for (int i = bytes.length - bytes.length % Long.BYTES; i < bytes.length; i++) seen |= bytes[i];
        return (seen & 0x8080808080808080L) == 0;
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(HEAD_BYTES);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) result = decoder.decode(in, scratch.clear(), true);
        return !result.isError();
    }
}
