package dev.facegraph.recognition.decomposition;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.internal.Rays;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.topology.Shell;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the shells that face into themselves. */
final class Voids {
    /** A ray that runs through an edge is tried again, askew, up to this often. */
    private static final int MOST_RAYS = 5;

    private Voids() {}

    /** The patches of all such shells. */
    static Set<Patch> patches(Part part) {
        Set<Patch> patches = new HashSet<>();
        if (part.solid().shells().size() < 2) return patches;
        for (Shell shell : part.solid().shells()) {
            if (facesInward(part, shell, part.patchOf(shell.faces().get(0)))) {
                shell.faces().forEach(face -> patches.add(part.patchOf(face)));
            }
        }
        return patches;
    }

    /** A ray that starts inside a shell crosses it an odd number of times. */
    private static boolean facesInward(Part part, Shell shell, Patch patch) {
        Vec3 start = part.interiorPoint(patch);
        Vec3 normal = patch.normal(start);
        List<Rays.Hit> hits = List.of();
        for (int attempt = 1; attempt <= MOST_RAYS; attempt++) {
            Vec3 direction = Frame.of(start, normal)
                    .vector(Math.cos(attempt), Math.sin(attempt), 2)
                    .unit();
            hits = part.rays().hits(start.plus(part.margin(), direction), direction, 2 * part.size()).stream()
                    .filter(hit -> hit.face().shell().equals(shell))
                    .toList();
            if (hits.stream().noneMatch(Rays.Hit::onBoundary)) break;
        }
        return hits.size() % 2 == 1;
    }
}
