package dev.facegraph.recognition;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.recognition.base.ProfileTracer;
import dev.facegraph.recognition.family.BlendFamily;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.family.general.DepressionFamily;
import dev.facegraph.recognition.family.general.FloorFamily;
import dev.facegraph.recognition.family.general.WallChainFamily;
import dev.facegraph.recognition.family.prism.PrismFamily;
import dev.facegraph.recognition.family.raised.PadFamily;
import dev.facegraph.recognition.family.raised.ProtrusionFamily;
import dev.facegraph.recognition.family.raised.RibFamily;
import dev.facegraph.recognition.family.round.FaceGrooveFamily;
import dev.facegraph.recognition.family.round.FlatFamily;
import dev.facegraph.recognition.family.round.HoleFamily;
import dev.facegraph.recognition.family.round.RadialGrooveFamily;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the base shape and the features of solids. Immutable, and safe to share between threads. */
public final class Recognizer {
    /** Families that can be sure of a feature come first, and take its patches out of the others' way. */
    private static final List<Family> BUILT_IN = List.of(
            new FaceGrooveFamily(),
            new RadialGrooveFamily(),
            new FlatFamily(),
            new ProtrusionFamily(),
            new HoleFamily(),
            new RibFamily(),
            new BlendFamily(),
            new PrismFamily(),
            new PadFamily(),
            new FloorFamily(),
            new WallChainFamily(),
            new DepressionFamily());

    private final List<FeatureFamily> added;

    private Recognizer(List<FeatureFamily> added) {
        this.added = added;
    }

    /** Returns the recognizer with all the built-in feature families. */
    public static Recognizer standard() {
        return new Recognizer(List.of());
    }

    /** Returns a recognizer that runs one more family after this one's. */
    public Recognizer withFamily(FeatureFamily family) {
        return new Recognizer(Stream.concat(added.stream(), Stream.of(family)).toList());
    }

    /**
     * Recognizes one solid.
     *
     * @throws ModelingException if the solid is empty, or an added family lists a face of another solid
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Recognition recognize(Solid solid) {
        if (solid.faces().isEmpty()) throw new ModelingException("an empty solid has no shape to recognize");
        Survey survey = new Survey(new Part(solid));
        for (Family family : BUILT_IN) {
            Cancellation.check();
            family.propose(survey);
        }
        Ownership ownership = new Ownership(survey);
        Recognition recognition = assemble(survey, ownership);
        for (FeatureFamily family : added) {
            family.find(recognition).forEach(ownership::overrule);
            recognition = assemble(survey, ownership);
        }
        return recognition;
    }

    private static Recognition assemble(Survey survey, Ownership ownership) {
        Part part = survey.part();
        List<Feature> features = FeatureTree.arrange(survey, ownership.features());
        List<Patch> kept = new ArrayList<>();
        List<Patch> unexplained = new ArrayList<>();
        List<Face> baseFaces = new ArrayList<>();
        for (Patch patch : part.patches()) {
            List<Face> left =
                    patch.faces().stream().filter(face -> !ownership.owns(face)).toList();
            if (left.isEmpty()) continue;
            (survey.isBase(patch) ? kept : unexplained).add(patch);
            if (survey.isBase(patch)) baseFaces.addAll(left);
        }
        baseFaces.sort(Comparator.comparingInt(Face::index));
        BaseShape base = survey.base().describe(part, kept, unexplained);
        return new Recognition(
                part.solid(),
                features,
                baseFaces,
                base,
                Patterns.find(part.solid(), features),
                ProfileTracer.trace(part, survey.base()).orElse(null));
    }
}
