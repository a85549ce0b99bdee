package dev.facegraph.io.mesh;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.internal.FileNames;
import dev.facegraph.io.internal.Source;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads text and binary STL. The normals in the file are passed over, since the order of the corners says the same. */
final class StlReader {
    static final int HEADER_BYTES = 80;
    static final int FACET_BYTES = 50;

    private static final int FIRST_FACET = HEADER_BYTES + Integer.BYTES;
    private static final int VECTOR_BYTES = 3 * Float.BYTES;
    private static final double UNIT_SLACK = 1e-3;

    private final MeshDraft draft;

    /** STL repeats a point for each facet at it; these are the ones met so far in this solid. */
    private Map<Place, Integer> known = new HashMap<>();

    /** A point whose hash code spreads well even on a grid of round numbers. */
    private record Place(Vec3 point) implements Comparable<Place> {
        private static final long MIXER = 0x9E3779B97F4A7C15L;

        @Override
        public int hashCode() {
            return (int) (mix(mix(mix(0, point.x()), point.y()), point.z()) >>> 32);
        }

        private static long mix(long hash, double value) {
            return (Long.reverseBytes(Double.doubleToLongBits(value)) + Long.rotateLeft(hash, 29)) * MIXER;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Place that && point.equals(that.point);
        }

        @Override
        public int compareTo(Place other) {
            int order = Double.compare(point.x(), other.point.x());
            if (order == 0) order = Double.compare(point.y(), other.point.y());
            return order != 0 ? order : Double.compare(point.z(), other.point.z());
        }
    }

    StlReader(MeshDraft draft) {
        this.draft = draft;
    }

    private static ByteBuffer view(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static long statedFacets(byte[] bytes) {
        return Integer.toUnsignedLong(view(bytes).getInt(HEADER_BYTES));
    }

    /** The one sure sign of binary STL, whose header may well start with "solid". */
    static boolean hasBinarySize(byte[] bytes) {
        return bytes.length >= FIRST_FACET && bytes.length == FIRST_FACET + FACET_BYTES * statedFacets(bytes);
    }

    /** Whether binary content of the wrong size is still meant as STL: by its name, or its first normal. */
    static boolean looksBinary(Source source) {
        if (FileNames.extension(source.name()).equals("stl")) return true;
        byte[] bytes = source.bytes();
        return bytes.length >= FIRST_FACET + FACET_BYTES
                && Math.abs(vector(view(bytes), FIRST_FACET).length() - 1) < UNIT_SLACK;
    }

    private static Vec3 vector(ByteBuffer data, int at) {
        return new Vec3(
                data.getFloat(at) + 0.0,
                data.getFloat(at + Float.BYTES) + 0.0,
                data.getFloat(at + 2 * Float.BYTES) + 0.0);
    }

    void readBinary(byte[] bytes) throws ModelFileException {
        if (bytes.length < FIRST_FACET) throw draft.refusal(0, "the binary STL is cut short inside its header");
        int held = facetsIn(bytes);
        draft.requireRoom(held, "facets", 0);
        ByteBuffer data = view(bytes);
        for (int facet = 0; facet < held; facet++) {
            int[] corners = new int[3];
            for (int i = 0; i < 3; i++) {
                int at = FIRST_FACET + facet * FACET_BYTES + (i + 1) * VECTOR_BYTES;
                Vec3 point = vector(data, at);
                if (!MeshDraft.isUsable(point.length())) {
                    throw draft.refusal(
                            0,
                            "facet " + (facet + 1) + ", at byte " + at
                                    + ", has a coordinate that is not finite or is beyond 1e12");
                }
                corners[i] = index(point, 0);
            }
            draft.addFacet(corners, 0);
        }
    }

    /** Exporters that stream leave the count at zero, and some pad the file to a whole block. */
    private int facetsIn(byte[] bytes) throws ModelFileException {
        long stated = statedFacets(bytes);
        int held = (bytes.length - FIRST_FACET) / FACET_BYTES;
        if (stated == 0) {
            if (isPadding(bytes, held)) return held;
            throw draft.refusal(0, "the binary STL ends inside facet " + (held + 1) + ": it is cut short");
        }
        if (stated == held || (stated < held && isPadding(bytes, (int) stated))) return (int) stated;
        throw draft.refusal(
                0,
                "the binary STL announces " + stated + " facets at byte " + HEADER_BYTES + " but holds " + held
                        + (stated > held ? ": it is cut short, or was copied as text" : ""));
    }

    /** Whether only zeros, blanks and end-of-file marks follow some facets. */
    private static boolean isPadding(byte[] bytes, int facets) {
        for (int at = FIRST_FACET + facets * FACET_BYTES; at < bytes.length; at++) {
            if ((bytes[at] & 0xFF) > ' ') return false;
        }
        return true;
    }

    void readText(Words words) throws ModelFileException {
        String word = "";
        while (words.hasMore()) {
            word = words.keyword();
            switch (word) {
                case "solid" -> {
                    draft.startPart(words.rest());
                    known = new HashMap<>();
                }
                case "facet" -> readFacet(words);
                case "endsolid", "end", "color" -> words.skipLine();
                default -> throw words.unexpected(word, "facet or endsolid");
            }
        }
        if (word.equals("facet")) draft.sawNoEnd();
    }

    private void readFacet(Words words) throws ModelFileException {
        int line = words.line();
        IntStream.Builder corners = IntStream.builder();
        boolean inLoop = false;
        while (words.hasMore()) {
            String word = words.keyword();
            if (word.equals("endfacet")) {
                draft.addFacet(corners.build().toArray(), line);
                return;
            } else if (word.equals("vertex")) {
                inLoop = true;
                corners.add(index(words.point(), line));
            } else if (word.equals("facet") || (inLoop && !word.equals("endloop"))) {
                throw words.unexpected(word, "vertex, endloop or endfacet");
            }
        }
        throw draft.refusal(line, "the file ends inside this facet: it is cut short");
    }

    private int index(Vec3 point, int line) throws ModelFileException {
        Integer index = known.putIfAbsent(new Place(point), draft.pointCount());
        return index != null ? index : draft.add(point, line);
    }
}
