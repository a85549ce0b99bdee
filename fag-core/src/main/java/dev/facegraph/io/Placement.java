package dev.facegraph.io;

import dev.facegraph.geometry.Transform;
import java.util.List;

/**
 * One use of a body in an assembly.
 *
 * @param path the names of the components from the top assembly down to the part
 * @param transform from the body's own coordinates to the top assembly's
 */
public record Placement(List<String> path, Transform transform) {
    /** Copies the path. */
    public Placement {
        path = List.copyOf(path);
    }
}
