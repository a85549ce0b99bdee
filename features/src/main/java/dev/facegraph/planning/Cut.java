package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * An operation before it has its place in a plan.
 *
 * @param area the surface that it goes over, in square millimeters
 * @param diameter the diameter that it makes or turns; for milling, the tool's
 */
record Cut(
        Operation.Kind kind,
        Tool tool,
        List<Face> faces,
        Vec3 tip,
        double depth,
        double diameter,
        double area,
        double volume) {
    Cut {
        faces = inOrder(faces);
    }

    static List<Face> inOrder(Collection<Face> faces) {
        return faces.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Face::index))
                .toList();
    }

    Cut withVolume(double other) {
        return new Cut(kind, tool, faces, tip, depth, diameter, area, other);
    }

    /** Cuts with one tool as one. */
    static Cut joined(List<Cut> cuts) {
        Cut deepest = Collections.max(cuts, Comparator.comparingDouble(Cut::depth));
        return new Cut(
                deepest.kind,
                deepest.tool,
                cuts.stream().flatMap(cut -> cut.faces.stream()).toList(),
                deepest.tip,
                deepest.depth,
                cuts.stream().mapToDouble(Cut::diameter).max().orElseThrow(),
                cuts.stream().mapToDouble(Cut::area).sum(),
                cuts.stream().mapToDouble(Cut::volume).sum());
    }
}
