package dev.facegraph.recognition.part;

import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Numbers the surfaces of a part's patches, in near-linear time. Splines never share a number. */
final class SurfaceNumbers {
    private static final Vec3 SKEW = new Vec3(0.3713, 0.5519, 0.7467).unit();

    /** For each patch, the index of the first that lies on the same surface with the material on the same side. */
    private final int[] numbers;

    SurfaceNumbers(Part part) {
        numbers = new int[part.patches().size()];

        Vec3 reference = part.patches().get(0).points().get(0);
        double slack = part.margin() + 3 * part.tolerance().angular() * part.size();
        TreeMap<Double, List<Patch>> firsts = new TreeMap<>();
        for (Patch patch : part.patches()) {
            numbers[patch.index()] = patch.index();
            if (patch.kind() == Patch.Kind.FREE) continue;
            double key = key(patch, reference, part.size());
            Patch first = find(
                    part,
                    patch,
                    firsts.subMap(key - slack, true, key + slack, true).values());
            if (first != null) {
                numbers[patch.index()] = first.index();
            } else {
                firsts.computeIfAbsent(key, unused -> new ArrayList<>()).add(patch);
            }
        }
    }

    int of(Patch patch) {
        return numbers[patch.index()];
    }

    /** A length that is about the same for patches on one surface, and seldom for others. */
    private static double key(Patch patch, Vec3 reference, double size) {
        double tilt = size * patch.axis().dot(SKEW);
        if (patch.isPlane()) {
            return tilt + patch.points().get(0).minus(reference).dot(patch.axis());
        }
        if (!patch.hasAxis()) return patch.origin().minus(reference).dot(SKEW);
        return Math.abs(tilt)
                + patch.origin().minus(reference).across(patch.axis()).dot(SKEW);
    }

    private static @Nullable Patch find(Part part, Patch patch, Collection<List<Patch>> near) {
        for (List<Patch> firsts : near) {
            for (Patch first : firsts) {
                if (part.sameSurface(first, patch)) return first;
            }
        }
        return null;
    }
}
