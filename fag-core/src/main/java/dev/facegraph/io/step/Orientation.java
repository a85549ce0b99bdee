package dev.facegraph.io.step;

import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.io.step.Boundary.Border;
import dev.facegraph.io.step.Boundary.Patch;
import dev.facegraph.io.step.Boundary.Ring;
import dev.facegraph.io.step.Boundary.Use;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes the orientation flags of a boundary agree. Each loop and each face's normal is either right or wrong. Loops
 * that share an edge must run opposite ways along it, and a loop must have its face on the left; these tie the choices
 * together, and of the two solutions for a shell the one that changes less is taken.
 */
final class Orientation {
    /** Normals nearer than this cosine to opposite, along an edge, mean that one is flipped or the part has a cusp. */
    private static final double OPPOSED = -0.999;

    private final Boundary boundary;
    private final Map<Border, List<Use>> uses;
    private final Map<Patch, FaceWinding> windings = new HashMap<>();
    private final Parities wrong;
    private final int count;

    /** Numbers the faces and loops, measures each edge's gap, and puts each face's outer loop first. */
    Orientation(Boundary boundary, Map<Border, List<Use>> uses) {
        this.boundary = boundary;
        this.uses = uses;
        int next = 0;
        for (Patch patch : boundary.patches) {
            Cancellation.check();
            windings.put(patch, new FaceWinding(patch, boundary));
            patch.number = next++;
            for (Ring ring : patch.rings) ring.number = next++;
        }
        count = next;
        wrong = new Parities(count);
    }

    FaceWinding winding(Patch patch) {
        return Objects.requireNonNull(windings.get(patch));
    }

    void correct() {
        for (Map.Entry<Border, List<Use>> entry : uses.entrySet()) {
            List<Use> pair = entry.getValue();
            if (pair.size() != 2) continue;
            Use a = pair.get(0);
            Use b = pair.get(1);
            if (!wrong.relate(a.ring.number, b.ring.number, a.forward == b.forward)) {
                throw boundary.at(entry.getKey())
                        .fault("faces " + a.ring.patch.entity.id() + " and " + b.ring.patch.entity.id()
                                + " run the same way along this edge, and no choice of sides makes the shell agree");
            }
        }
        for (Patch patch : boundary.patches) {
            for (Ring ring : patch.rings) {
                FaceWinding.Verdict verdict = winding(patch).verdict(ring);
                if (verdict != FaceWinding.Verdict.UNKNOWN) {
                    wrong.relate(patch.number, ring.number, verdict == FaceWinding.Verdict.WRONG);
                }
            }
        }
        for (Patch patch : boundary.patches) relateUndecided(patch);
        apply();
    }

    /** Where the geometry is silent, flags that go together are believed unless the face is a blend turned inside out. */
    private void relateUndecided(Patch patch) {
        Ring outer = patch.rings.get(0);
        boolean undecided = winding(patch).verdict(outer) == FaceWinding.Verdict.UNKNOWN;
        if (undecided && !(patch.surface instanceof Plane) && winding(patch).looksInverted()) {
            for (Use use : outer.uses) relateAcrossTangentEdge(patch, use);
        }
        for (Ring ring : patch.rings) wrong.relate(patch.number, ring.number, false);
    }

    private void relateAcrossTangentEdge(Patch patch, Use use) {
        Vec3 point = use.border.span.point(0.5);
        for (Use other : Objects.requireNonNull(uses.get(use.border))) {
            Patch neighbor = other.ring.patch;
            if (neighbor.equals(patch)) continue;
            double cosine = patch.normal(point).dot(neighbor.normal(point));
            if (Math.abs(cosine) > -OPPOSED) wrong.relate(patch.number, neighbor.number, cosine < 0);
        }
    }

    private void apply() {
        int[] votes = new int[count];
        for (int i = 0; i < count; i++) votes[wrong.root(i)] += wrong.differs(i) ? -1 : 1;
        for (Patch patch : boundary.patches) {
            if (isWrong(patch.number, votes)) {
                patch.sameSense = !patch.sameSense;
                boundary.corrected.add(patch);
            }
            for (Ring ring : patch.rings) {
                if (ring.lone != null || !isWrong(ring.number, votes)) continue;
                winding(patch).reverse(ring);
                boundary.corrected.add(patch);
            }
        }
    }

    private boolean isWrong(int number, int[] votes) {
        return wrong.differs(number) == votes[wrong.root(number)] >= 0;
    }
}
