package dev.facegraph.hierarchy.internal;

import dev.facegraph.geometry.NurbsCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place from which an edge between two carriers must go on, with {@code left} on its left. */
final class End {
    final Carrier left;
    final Carrier right;
    final Joint joint;

    /** The edge that arrives here. Without one, the new edge may leave either way along its curve. */
    final @Nullable Side kept;

    /** The carriers that have met at the joint already, and so cannot end the new edge there. */
    final List<Carrier> met;

    End(Carrier left, Carrier right, Joint joint, @Nullable Side kept, List<Carrier> met) {
        this.left = left;
        this.right = right;
        this.joint = joint;
        this.kept = kept;
        this.met = met;
    }

    static End of(Side kept, Carrier left, Carrier right) {
        return new End(left, right, kept.end(), kept, List.of());
    }

    /** The arriving edge, if its curve goes on beyond it, so that it can be made longer or shorter. */
    @Nullable
    Side stretchable() {
        return kept == null || kept.arc().span.curve() instanceof NurbsCurve ? null : kept;
    }
}
