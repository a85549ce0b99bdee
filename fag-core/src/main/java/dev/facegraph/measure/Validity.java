package dev.facegraph.measure;

import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.Derived;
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

    private static final int GAP_SAMPLES = 6;

    private final double[] gaps;
    private final List<String> faults = new ArrayList<>();

    private Validity(Solid solid) {
        double allowed = Math.max(
                solid.tolerance().linear(), WIDEST_GAP * Extents.box(solid).diagonal());
        gaps = new double[solid.edges().size()];
        for (Edge edge : solid.edges()) {
            Cancellation.check();
            gaps[edge.index()] = measureGap(edge);
            if (gaps[edge.index()] > allowed) faults.add("edge " + edge.id() + " lies off its faces or its vertices");
        }
        for (Face face : solid.faces()) {
            if (FaceRegion.of(solid, face).isInverted()) {
                faults.add("the loops of face " + face.id() + " run against its normal, or enclose nothing");
            }
        }
        if (!solid.faces().isEmpty() && !(MassProperties.of(solid).volume() > 0)) {
            faults.add("the solid is inside out, or has no volume");
        }
    }

    /** Checks a solid. The result is kept with it. */
    public static Validity of(Solid solid) {
        return KNOWN.of(solid);
    }

    private static double measureGap(Edge edge) {
        CurveSpan span = edge.span();
        double gap = Math.max(
                span.point(0).distance(edge.start().point()),
                span.point(1).distance(edge.end().point()));
        for (int i = 0; i <= GAP_SAMPLES; i++) {
            Vec3 point = span.point((double) i / GAP_SAMPLES);
            for (Face face : edge.faces()) gap = Math.max(gap, face.surface().distance(point));
        }
        return gap;
    }

    public boolean isValid() {
        return faults.isEmpty();
    }

    /** Returns one sentence for each fault, naming the face or edge. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** Returns how far one of the solid's edges lies from its faces and vertices, sampled at seven points. */
    public double gap(Edge edge) {
        return gaps[edge.index()];
    }

    public double largestGap() {
        return Arrays.stream(gaps).max().orElse(0);
    }
}
