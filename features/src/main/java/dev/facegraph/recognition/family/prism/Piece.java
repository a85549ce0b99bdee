package dev.facegraph.recognition.family.prism;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Patch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Patches joined by concave or smooth edges. Cutting one convex tool after another leaves such edges only between
 * faces of the same tool, so a piece is never divided between features.
 *
 * @param shared a plane that it borders but that reaches beyond it, as the floor of two crossing slots does
 */
record Piece(List<Patch> patches, @Nullable Patch shared) {
    private static final int MOST_PATCHES = 60;
    private static final int CURVE_PROBES = 6;

    /** Divides the patches into convex pieces; those in none are left out. */
    static List<Piece> of(Survey survey, List<Patch> patches) {
        List<Piece> pieces = new ArrayList<>();
        for (List<Patch> joined : joined(patches)) {
            if (joined.size() > MOST_PATCHES) continue;
            Piece whole = new Piece(joined, null);
            if (whole.faces(whole, survey.part().margin())) {
                pieces.add(whole);
            } else {
                pieces.addAll(aroundSharedPlane(joined, survey.part().margin()));
            }
        }
        return pieces;
    }

    private static List<List<Patch>> joined(List<Patch> patches) {
        return Groups.connected(patches, (patch, border) -> border.concave() || border.smooth());
    }

    private static List<Piece> aroundSharedPlane(List<Patch> joined, double margin) {
        List<Piece> pieces = new ArrayList<>();
        for (Patch plane : joined) {
            if (!plane.isPlane() || plane.borders().size() <= 4) continue;
            List<Piece> rest = new ArrayList<>();
            for (List<Patch> patches :
                    joined(joined.stream().filter(patch -> !patch.equals(plane)).toList())) {
                rest.add(new Piece(patches, plane));
            }
            if (rest.size() > 1 && rest.stream().allMatch(piece -> piece.faces(piece, margin))) pieces.addAll(rest);
        }
        return pieces;
    }

    /** Whether all of another piece lies in front of all of this one, as on the skin of one convex tool. */
    boolean faces(Piece other, double margin) {
        for (Patch patch : patches) {
            if (!hasInFront(patch, other, margin)) return false;
        }
        return shared == null || hasInFront(shared, other, margin);
    }

    private static boolean hasInFront(Patch patch, Piece other, double margin) {
        int stride = patch.isPlane()
                ? patch.points().size()
                : Math.max(1, patch.points().size() / CURVE_PROBES);
        for (int i = 0; i < patch.points().size(); i += stride) {
            Vec3 at = patch.points().get(i);
            Vec3 normal = patch.normal(at);
            double least = at.dot(normal) - (patch.kind() == Patch.Kind.FREE ? 10 : 1) * margin;
            for (Patch seen : other.patches) {
                for (Vec3 point : seen.points()) {
                    if (point.dot(normal) < least) return false;
                }
            }
        }
        return true;
    }
}
