package dev.facegraph.io.internal;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.io.ModelFileException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Unpacks gzip and zip in memory. An archive's own word on its size is not trusted: the content is measured in a
 * first pass that keeps nothing, so a small file that unpacks to a huge one is refused without filling the heap.
 */
final class Archives {
    private static final int MOST_LAYERS = 3;
    private static final int BUFFER = 1 << 16;
    private static final int NAMES_SHOWN = 5;

    private record Member(int position, String name, int size) {}

    private final String name;
    private final SizeLimit limit;
    private long unpacked;

    private Archives(String name, SizeLimit limit) {
        this.name = name;
        this.limit = limit;
    }

    /** Returns the bytes themselves if they are not packed. */
    static byte[] unpack(String name, byte[] saved, SizeLimit limit) throws ModelFileException {
        byte[] bytes = saved;
        for (int layer = 0; isGzip(bytes) || isZip(bytes); layer++) {
            if (layer == MOST_LAYERS) {
                throw FileSource.refusal(name, "archives are nested deeper than the limit of " + MOST_LAYERS);
            }
            try {
                Archives archive = new Archives(name, limit);
                bytes = isGzip(bytes) ? archive.gunzip(bytes) : archive.unzip(bytes);
            } catch (ModelFileException e) {
                throw e;
            } catch (IOException | IllegalArgumentException e) {
                String cause = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
                throw FileSource.refusal(name, "the archive is damaged, cut short or encrypted" + cause);
            }
        }
        return bytes;
    }

    private static boolean isGzip(byte[] bytes) {
        return bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
    }

    private static boolean isZip(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    private byte[] gunzip(byte[] packed) throws IOException {
        try (InputStream first = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER);
                InputStream second = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER)) {
            return take(second, measure(first));
        }
    }

    private byte[] unzip(byte[] packed) throws IOException {
        Member chosen = choose(members(packed));
        try (ZipInputStream zip = open(packed)) {
            for (int i = 0; i <= chosen.position(); i++) zip.getNextEntry();
            return take(zip, chosen.size());
        }
    }

    private List<Member> members(byte[] packed) throws IOException {
        List<Member> members = new ArrayList<>();
        try (ZipInputStream zip = open(packed)) {
            int position = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry(), position++) {
                int size = measure(zip);
                String path = entry.getName();
                boolean hidden = path.startsWith(".", path.lastIndexOf('/') + 1);
                if (!entry.isDirectory() && !hidden) members.add(new Member(position, path, size));
            }
        }
        return members;
    }

    private Member choose(List<Member> members) throws ModelFileException {
        if (members.size() == 1) return members.get(0);
        List<Member> models = members.stream()
                .filter(member -> FileNames.isModel(member.name()))
                .toList();
        if (models.size() == 1) return models.get(0);
        if (models.isEmpty()) {
            throw FileSource.refusal(
                    name, ForeignFormats.byName(name).orElse("the archive holds no STEP or mesh file"));
        }
        List<String> names =
                models.stream().limit(NAMES_SHOWN).map(Member::name).toList();
        throw FileSource.refusal(
                name,
                "the archive holds " + models.size() + " model files (" + String.join(", ", names)
                        + "); unpack it and read them one by one");
    }

    /** Names are only shown, so an encoding in which every byte is valid serves for those not marked as UTF-8. */
    private static ZipInputStream open(byte[] packed) {
        return new ZipInputStream(new ByteArrayInputStream(packed), StandardCharsets.ISO_8859_1);
    }

    private int measure(InputStream in) throws IOException {
        long before = unpacked;
        byte[] scratch = new byte[BUFFER];
        for (int count = in.read(scratch); count >= 0; count = in.read(scratch)) {
            Cancellation.check();
            unpacked += count;
            limit.check(unpacked);
        }
        return (int) (unpacked - before);
    }

    private static byte[] take(InputStream in, int size) throws IOException {
        byte[] bytes = new byte[size];
        if (in.readNBytes(bytes, 0, size) != size) throw new IOException("it ends early");
        return bytes;
    }
}
