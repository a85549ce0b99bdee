package dev.facegraph.io;

import dev.facegraph.topology.Face;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** How to write a model. A format ignores the options that do not concern it. Immutable. */
public final class WriteOptions {
    /** Meshes follow the size of the part, and faces have no styles. */
    public static final WriteOptions DEFAULT = new WriteOptions(OptionalDouble.empty(), Map.of());

    private final OptionalDouble meshTolerance;
    private final Map<Face, FaceStyle> faceStyles;

    private WriteOptions(OptionalDouble meshTolerance, Map<Face, FaceStyle> faceStyles) {
        this.meshTolerance = meshTolerance;
        this.faceStyles = faceStyles;
    }

    /** Sets how far a mesh may lie from the exact surface, in millimeters. */
    public WriteOptions withMeshTolerance(double millimeters) {
        if (!(millimeters > 0 && Double.isFinite(millimeters))) {
            throw new IllegalArgumentException("a mesh tolerance must be positive, not " + millimeters);
        }
        return new WriteOptions(OptionalDouble.of(millimeters), faceStyles);
    }

    /** Sets the names and colors of faces. A face that is not in the map has none. */
    public WriteOptions withFaceStyles(Map<Face, FaceStyle> styles) {
        return new WriteOptions(meshTolerance, Collections.unmodifiableMap(new HashMap<>(styles)));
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
