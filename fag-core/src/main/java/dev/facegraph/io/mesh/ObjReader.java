package dev.facegraph.io.mesh;

import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.internal.FileNames;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the points and polygons of Wavefront OBJ. Materials, textures and other files that it names are left alone. */
final class ObjReader {
    private static final Set<String> PASSED_OVER = Set.of(
            "vn",
            "vt",
            "vp",
            "g",
            "s",
            "l",
            "p",
            "mg",
            "mtllib",
            "usemtl",
            "maplib",
            "usemap",
            "lod",
            "bevel",
            "c_interp",
            "d_interp",
            "shadow_obj",
            "trace_obj");

    private ObjReader() {}

    /** OBJ has no signature, so this looks for a point among nothing but OBJ's statements. */
    static boolean opens(String head, String name) {
        Words words = Words.of(head);
        while (words.hasMore()) {
            String word = words.keyword();
            if (word.equals("v")) return true;
            if (!word.equals("o") && !word.equals("f") && !PASSED_OVER.contains(word)) break;
            words.skipStatement();
        }
        // Going by the name too lets a long preamble pass, and gets an early fault its line number.
        return FileNames.extension(name).equals("obj")
                && (head.contains("\nv ") || (!head.isBlank() && !words.hasMore()));
    }

    static void read(Words words, MeshDraft draft) throws ModelFileException {
        while (words.hasMore()) {
            String word = words.keyword();
            switch (word) {
                case "v" -> draft.add(words.point(), words.line());
                case "f" -> readFacet(words, draft);
                case "o" -> draft.startPart(words.rest());
                case "cstype", "surf", "curv" ->
                    throw words.refusal("free-form OBJ geometry is not read; export the model as STEP, or as polygons");
                default -> {
                    if (!PASSED_OVER.contains(word)) throw words.unexpected(word, "an OBJ statement such as v or f");
                }
            }
            words.skipStatement();
        }
    }

    private static void readFacet(Words words, MeshDraft draft) throws ModelFileException {
        int line = words.line();
        IntStream.Builder corners = IntStream.builder();
        while (words.hasMoreOnLine()) {
            String word = words.word("a point's number");
            int slash = word.indexOf('/');
            int number = words.integer(slash < 0 ? word : word.substring(0, slash), "a point's number");
            int index = number < 0 ? draft.pointCount() + number : number - 1;
            if (index < 0) throw words.refusal("there is no point " + number + "; they count from 1, or back from -1");
            corners.add(index);
        }
        draft.addFacet(corners.build().toArray(), line);
    }
}
