package dev.facegraph.modeling.internal.overlay;

import dev.facegraph.geometry.Vec3;
import java.util.Locale;

/** Decisions taken at one tolerance contradict each other. Another tolerance may decide them all one way. */
final class Tangle extends RuntimeException {
    private static final long serialVersionUID = 1;

    Tangle(String message) {
        super(message);
    }

    Tangle(String message, Vec3 place) {
        this(message + String.format(Locale.ROOT, " near (%.6g, %.6g, %.6g)", place.x(), place.y(), place.z()));
    }
}
