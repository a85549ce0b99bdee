package dev.facegraph.io.mesh;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.ModelFileException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads OFF in the forms of Geomview: with or without its keyword, with a dimension or homogeneous points, and as text
 * or binary. Colors, normals and texture coordinates are passed over, and so are facets that are points or lines.
 */
final class OffReader {
    /** A small n announces a dimension and a capital one normals. Some exporters run the first count into the keyword. */
    private static final Pattern KEYWORD = Pattern.compile(
            "(?<extras>(?i:ST)?(?i:CN??|NC|N)??)(?<homogeneous>4?)(?<dimension>n(?=OFF))?(?i:OFF)(?<count>\\d*)");

    private static final Pattern WITHOUT_KEYWORD = Pattern.compile(
            "\\s*\\d+[ \\t]+\\d+([ \\t]+\\d+)?[ \\t]*\\R\\s*[-+.\\d][^\\s]*([ \\t]+[-+.\\d][^\\s]*){2}\\s");

    private final Words words;
    private final MeshDraft draft;
    private final boolean homogeneous;

    private OffReader(Words words, MeshDraft draft, boolean homogeneous) {
        this.words = words;
        this.draft = draft;
        this.homogeneous = homogeneous;
    }

    /** Without its keyword a file is told by a line of counts and a line that is a point. */
    static boolean opens(String head) {
        Words words = Words.of(head);
        if (!words.hasMore()) return false;
        return KEYWORD.matcher(words.take()).matches()
                || WITHOUT_KEYWORD.matcher(head.replaceAll("#.*", "")).lookingAt();
    }

    static boolean isBinary(String head) {
        Words words = Words.of(head);
        return words.hasMore()
                && KEYWORD.matcher(words.take()).matches()
                && words.hasMoreOnLine()
                && words.keyword().equals("binary");
    }

    static void readText(Words words, MeshDraft draft) throws ModelFileException {
        String first = words.hasMore() ? words.take() : "";
        Matcher keyword = KEYWORD.matcher(first);
        boolean named = keyword.matches();
        OffReader reader = new OffReader(
                words, draft, named && !keyword.group("homogeneous").isEmpty());
        if (named && keyword.group("dimension") != null) {
            requireSpace(reader.count("the dimension"), draft, words.line());
        }
        String joined = named ? keyword.group("count") : first;
        reader.read(
                joined.isEmpty()
                        ? reader.count("the number of points")
                        : words.integer(joined, "the number of points"));
    }

    private static void requireSpace(int dimension, MeshDraft draft, int line) throws ModelFileException {
        if (dimension != 3) {
            throw draft.refusal(line, "the points have " + dimension + " dimensions, where 3 are needed");
        }
    }

    private void read(int points) throws ModelFileException {
        int facets = count("the number of facets");
        draft.requireRoom(points, "points", words.line());
        draft.requireRoom(facets, "facets", words.line());
        for (int i = 0; i < points; i++) {
            nextLine("point", i, points);
            add(words.point(), homogeneous ? words.coordinate() : 1, draft, words.line());
        }
        for (int i = 0; i < facets; i++) {
            nextLine("facet", i, facets);
            int line = words.line();
            IntStream.Builder corners = IntStream.builder();
            for (int left = count("the number of corners"); left > 0; left--) corners.add(count("a point's number"));
            addFacet(corners.build().toArray(), draft, line);
        }
        words.skipLine();
        if (words.hasMore()) throw words.refusal("the file goes on after the " + facets + " facets that it announces");
    }

    private static void add(Vec3 point, double weight, MeshDraft draft, int line) throws ModelFileException {
        Vec3 placed = weight == 1 ? point : point.times(1 / weight);
        if (!MeshDraft.isUsable(placed.length() / 2)) throw draft.refusal(line, "a point is not within 1e12 mm");
        draft.add(placed, line);
    }

    private static void addFacet(int[] corners, MeshDraft draft, int line) throws ModelFileException {
        if (corners.length >= 3) draft.addFacet(corners, line);
    }

    private void nextLine(String what, int done, int total) throws ModelFileException {
        words.skipLine();
        if (!words.hasMore()) {
            throw words.refusal(
                    "the file ends before " + what + " " + (done + 1) + " of " + total + ": it is cut short");
        }
    }

    private int count(String what) throws ModelFileException {
        if (!words.hasMore()) throw words.refusal("the file ends before " + what + ": it is cut short");
        String word = words.word(what);
        int count = words.integer(word, what);
        if (count < 0) throw words.unexpected(word, what);
        return count;
    }

    /** After the line of the keyword come big-endian integers and floats, and each facet ends with a counted color. */
    static void readBinary(byte[] bytes, MeshDraft draft) throws ModelFileException {
        Words header = new Words(bytes, draft);
        Matcher keyword = KEYWORD.matcher(header.hasMore() ? header.take() : "");
        if (!keyword.matches()) throw header.refusal("binary OFF must start with its keyword");
        header.skipLine();
        String extras = keyword.group("extras").toUpperCase(Locale.ROOT);
        int skipped = (extras.contains("N") ? 3 : 0) + (extras.contains("C") ? 4 : 0) + (extras.contains("ST") ? 2 : 0);
        ByteBuffer in = ByteBuffer.wrap(bytes).position(header.position());
        try {
            if (in.get() == '\r') in.get();
            if (keyword.group("dimension") != null) requireSpace(in.getInt(), draft, 0);
            int points = count(in, draft);
            int facets = count(in, draft);
            in.getInt();
            for (int i = 0; i < points; i++) {
                add(
                        new Vec3(in.getFloat(), in.getFloat(), in.getFloat()),
                        keyword.group("homogeneous").isEmpty() ? 1 : in.getFloat(),
                        draft,
                        0);
                in.get(new byte[skipped * Float.BYTES]);
            }
            for (int i = 0; i < facets; i++) {
                int[] corners = new int[count(in, draft)];
                for (int k = 0; k < corners.length; k++) corners[k] = in.getInt() & Integer.MAX_VALUE;
                in.get(new byte[count(in, draft) * Float.BYTES]);
                addFacet(corners, draft, 0);
            }
        } catch (BufferUnderflowException e) {
            throw draft.refusal(0, "the file ends within its binary data: it is cut short");
        }
    }

    private static int count(ByteBuffer in, MeshDraft draft) throws ModelFileException {
        int count = in.getInt();
        if (count >= 0 && count <= in.remaining() / Integer.BYTES) return count;
        throw draft.refusal(
                0, "at byte " + in.position() + " the file announces " + count + " things, more than it holds");
    }
}
