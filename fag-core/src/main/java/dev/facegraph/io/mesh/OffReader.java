package dev.facegraph.io.mesh;

import dev.facegraph.io.ModelFileException;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads text OFF, passing over the colors, normals and texture coordinates of its variants. */
final class OffReader {
    private static final Set<String> PREFIXES = Set.of("", "c", "n", "cn", "nc", "st", "stc", "stn", "stcn");
    private static final String KEYWORD = "off";

    private OffReader() {}

    /** Some exporters run the first count into the keyword. */
    static boolean isKeyword(String word) {
        int at = word.indexOf(KEYWORD);
        return at >= 0
                && PREFIXES.contains(word.substring(0, at))
                && afterKeyword(word).chars().allMatch(Character::isDigit);
    }

    private static String afterKeyword(String word) {
        return word.substring(word.indexOf(KEYWORD) + KEYWORD.length());
    }

    static void read(Words words, MeshDraft draft) throws ModelFileException {
        String joined = words.hasMore() ? afterKeyword(words.keyword()) : "";
        int points =
                joined.isEmpty() ? count(words, "the number of points") : words.integer(joined, "the number of points");
        int facets = count(words, "the number of facets");
        draft.requireRoom(points, "points", words.line());
        draft.requireRoom(facets, "facets", words.line());
        for (int i = 0; i < points; i++) {
            nextLine(words, "point", i, points);
            draft.add(words.point(), words.line());
        }
        for (int i = 0; i < facets; i++) {
            nextLine(words, "facet", i, facets);
            int line = words.line();
            IntStream.Builder corners = IntStream.builder();
            for (int left = count(words, "the number of corners"); left > 0; left--) {
                corners.add(count(words, "a point's number"));
            }
            draft.addFacet(corners.build().toArray(), line);
        }
        words.skipLine();
        if (words.hasMore()) throw words.refusal("the file goes on after the " + facets + " facets that it announces");
    }

    private static void nextLine(Words words, String what, int done, int total) throws ModelFileException {
        words.skipLine();
        if (!words.hasMore()) {
            throw words.refusal(
                    "the file ends before " + what + " " + (done + 1) + " of " + total + ": it is cut short");
        }
    }

    private static int count(Words words, String what) throws ModelFileException {
        if (!words.hasMore()) throw words.refusal("the file ends before " + what + ": it is cut short");
        String word = words.word(what);
        int count = words.integer(word, what);
        if (count < 0) throw words.unexpected(word, what);
        return count;
    }
}
