package dev.facegraph.io;

import dev.facegraph.topology.Face;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** How to write a model. A format ignores the options that do not concern it. Immutable. */
public final class WriteOptions {
    /** Meshes follow the size of the part, and faces have no styles. */
    public static final WriteOptions DEFAULT = new WriteOptions(OptionalDouble.empty(), Map.of(), WriteOptions::log);

    private final OptionalDouble meshTolerance;
    private final Map<Face, FaceStyle> faceStyles;

    private final Consumer<Problem> omissions;

    private WriteOptions(OptionalDouble meshTolerance, Map<Face, FaceStyle> faceStyles, Consumer<Problem> omissions) {
        this.omissions = omissions;
        this.meshTolerance = meshTolerance;
        this.faceStyles = faceStyles;
    }

    /** Sets how far a mesh may lie from the exact surface, in millimeters. */
    public WriteOptions withMeshTolerance(double millimeters) {
        if (!(millimeters > 0 && Double.isFinite(millimeters))) {
            throw new IllegalArgumentException("a mesh tolerance must be positive, not " + millimeters);
        }
        return new WriteOptions(OptionalDouble.of(millimeters), faceStyles, omissions);
    }

    /** Sets the names and colors of faces. A face that is not in the map has none. */
    public WriteOptions withFaceStyles(Map<Face, FaceStyle> styles) {
        return new WriteOptions(meshTolerance, Collections.unmodifiableMap(new HashMap<>(styles)), omissions);
    }

    /**
     * Sets who is told of what the format cannot hold, such as sheets in STEP. It is told before an existing file is
     * replaced, and may prevent that by throwing. By default each omission is a warning in the system's log.
     */
    public WriteOptions withOmissions(Consumer<Problem> listener) {
        return new WriteOptions(meshTolerance, faceStyles, listener);
    }

    private static void log(Problem omission) {
        System.getLogger("dev.facegraph.io").log(System.Logger.Level.WARNING, omission.toString());
    }

    /** Returns what {@link #withOmissions} set. */
    public Consumer<Problem> omissions() {
        return omissions;
    }

    /** Returns the mesh tolerance; without one, it follows the size of the part. */
    public OptionalDouble meshTolerance() {
        return meshTolerance;
    }

    /** Returns what {@link #withFaceStyles} set. */
    public Map<Face, FaceStyle> faceStyles() {
        return faceStyles;
    }
}
