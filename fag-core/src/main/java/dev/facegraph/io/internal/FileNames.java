package dev.facegraph.io.internal;

import java.util.Locale;
import java.util.Set;

/** What a file's name says about it. */
public final class FileNames {
    private static final Set<String> MODELS = Set.of("step", "stp", "p21", "stpz", "stepz", "stl", "obj", "off");

    private FileNames() {}

    /** The extension in lower case without the dot, or the empty string. */
    public static String extension(String path) {
        int dot = path.lastIndexOf('.');
        boolean inName = dot > Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
        return inName ? path.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Tells whether the name is that of a STEP or mesh file, packed or not. */
    public static boolean isModel(String path) {
        String extension = extension(path);
        boolean packed = extension.equals("gz") || extension.equals("zip");
        return MODELS.contains(packed ? extension(path.substring(0, path.lastIndexOf('.'))) : extension);
    }
}
