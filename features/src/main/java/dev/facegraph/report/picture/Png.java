package dev.facegraph.report.picture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Encodes a true-color PNG (ISO/IEC 15948). {@code ImageIO} would make every user's runtime need the desktop module. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte BITS_PER_SAMPLE = 8;
    private static final byte TRUE_COLOR = 2;
    private static final byte NO_FILTER = 0;
    private static final int HEADER_BYTES = 13;

    private Png() {}

    static byte[] encode(Canvas canvas) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
        header.putInt(canvas.width())
                .putInt(canvas.height())
                .put(BITS_PER_SAMPLE)
                .put(TRUE_COLOR);
        chunk(file, "IHDR", header.array());
        chunk(file, "IDAT", deflate(rows(canvas)));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] rows(Canvas canvas) {
        byte[] rows = new byte[canvas.height() * (1 + 3 * canvas.width())];
        int at = 0;
        for (int y = 0; y < canvas.height(); y++) {
            rows[at++] = NO_FILTER;
            for (int x = 0; x < canvas.width(); x++) {
                int color = canvas.get(x, y);
                rows[at++] = (byte) (color >> 16);
                rows[at++] = (byte) (color >> 8);
                rows[at++] = (byte) color;
            }
        }
        return rows;
    }

    private static byte[] deflate(byte[] data) {
        Deflater deflater = new Deflater();
        deflater.setInput(data);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        while (!deflater.finished()) packed.write(buffer, 0, deflater.deflate(buffer));
        deflater.end();
        return packed.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(name);
        check.update(data);
        ByteBuffer chunk = ByteBuffer.allocate(2 * Integer.BYTES + name.length + data.length);
        file.writeBytes(chunk.putInt(data.length)
                .put(name)
                .put(data)
                .putInt((int) check.getValue())
                .array());
    }
}
