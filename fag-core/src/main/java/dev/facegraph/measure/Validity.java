package dev.facegraph.measure;

import dev.facegraph.measure.internal.EdgeGaps;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.Derived;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Whether a solid's geometry agrees with its graph. The graph itself needs no check, as only closed, oriented ones can
 * be built. Faces that pass through one another are not looked for. Immutable.
 */
public final class Validity {
    private static final Derived<Validity> KNOWN = new Derived<>(Validity.class, Validity::new);

    /** Files often understate their gaps, so one is a fault only beyond this share of the solid's diagonal too. */
    private static final double WIDEST_GAP = 1e-3;

    private final Solid solid;
    private final double[] gaps;
    private final List<String> faults = new ArrayList<>();

    private Validity(Solid solid) {
        this.solid = solid;
        double allowed = Math.max(
                solid.tolerance().linear(), WIDEST_GAP * Extents.box(solid).diagonal());
        gaps = EdgeGaps.of(solid);
        for (Edge edge : solid.edges()) {
            if (gaps[edge.index()] > allowed) faults.add("edge " + edge.id() + " lies off its faces or its vertices");
        }
        for (Face face : solid.faces()) {
            if (FaceRegion.of(solid, face).isInverted()) {
                faults.add("the loops of face " + face.id() + " run against its normal, or enclose nothing");
            }
        }
        if (!solid.faces().isEmpty() && !(MassProperties.of(solid).volume() > 0)) {
            faults.add("the solid is inside out, or has no volume");
        } else {
            MassProperties.of(solid)
                    .contradiction()
                    .ifPresent(reason -> faults.add("the solid cannot be right: " + reason));
        }
    }

    /** Checks a solid. The result is kept with it. */
    public static Validity of(Solid solid) {
        return KNOWN.of(solid);
    }

    /** Tells whether there are no {@link #faults}. */
    public boolean isValid() {
        return faults.isEmpty();
    }

    /** Returns one sentence for each fault, naming the face or edge. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** Returns how far one of the solid's edges lies from its faces and vertices, sampled along it. */
    public double gap(Edge edge) {
        return gaps[StoredSolid.indexIn(solid, edge)];
    }

    /** Returns the largest {@link #gap} of any edge. */
    public double largestGap() {
        return Arrays.stream(gaps).max().orElse(0);
    }
}
