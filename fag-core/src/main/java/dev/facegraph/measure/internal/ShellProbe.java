package dev.facegraph.measure.internal;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Shell;
import dev.facegraph.topology.Solid;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Finds which shells lie around another, by counting where a ray from it enters and leaves them. */
public final class ShellProbe {
    /** How far under the shell the ray starts, so that the shell's own face is hit beyond doubt. */
    private static final double DEPTH_IN_TOLERANCES = 4;
    /** Tilts the ray off the normal, along which it would often meet an edge. */
    private static final Vec3 TILT = new Vec3(0.1713, 0.2519, -0.2167);

    private ShellProbe() {}

    /**
     * Returns, nearest first, the shells that enclose the material just under this one: with 1 for a shell that faces
     * outward, and -1 for the wall of a void. So a shell that faces outward lists itself, and a void does not.
     */
    public static Map<Shell, Integer> around(Solid solid, Shell shell) {
        for (Face face : shell.faces()) {
            Optional<Map<Shell, Integer>> around = around(solid, face);
            if (around.isPresent()) return around.get();
        }
        return Map.of();
    }

    /** The same under one face, or nothing if the ray from there meets an edge and so cannot be counted. */
    public static Optional<Map<Shell, Integer>> around(Solid solid, Face face) {
        Cancellation.check();
        Vec3 point = FaceRegion.of(solid, face).interiorPoint();
        Vec3 direction = face.normal(point).plus(TILT).unit();
        Vec3 start = point.plus(-DEPTH_IN_TOLERANCES * solid.tolerance().linear(), direction);
        Map<Shell, Integer> windings = new LinkedHashMap<>();
        for (Rays.Hit hit : Rays.of(solid).hits(start, direction, Double.POSITIVE_INFINITY)) {
            if (hit.onBoundary()) return Optional.empty();
            windings.merge(hit.face().shell(), hit.entering() ? -1 : 1, Integer::sum);
        }
        windings.values().removeIf(winding -> winding == 0);
        return Optional.of(windings);
    }
}
