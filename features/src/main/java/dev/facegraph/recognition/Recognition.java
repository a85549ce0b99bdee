package dev.facegraph.recognition;

import dev.facegraph.features.Feature;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was found in a solid. Each face is in exactly one feature, in the base shape, or unexplained. Immutable. */
public final class Recognition {
    private final Solid solid;
    private final List<Feature> features;
    private final List<Face> baseFaces;
    private final BaseShape baseShape;
    private final List<FeaturePattern> patterns;
    private final @Nullable TurnedProfile turnedProfile;
    private final List<Face> unexplainedFaces;
    private final @Nullable Feature[] owners;
    private final Map<String, Feature> byId = new HashMap<>();

    Recognition(
            Solid solid,
            List<Feature> features,
            List<Face> baseFaces,
            BaseShape baseShape,
            List<FeaturePattern> patterns,
            @Nullable TurnedProfile turnedProfile) {
        this.solid = solid;
        this.features = List.copyOf(features);
        this.baseFaces = List.copyOf(baseFaces);
        this.baseShape = baseShape;
        this.patterns = List.copyOf(patterns);
        this.turnedProfile = turnedProfile;
        this.owners = new Feature[solid.faces().size()];
        BitSet explained = new BitSet();
        for (Face face : baseFaces) explained.set(face.index());
        for (Feature feature : features) {
            byId.put(feature.id(), feature);
            for (Face face : feature.faces()) {
                owners[face.index()] = feature;
                explained.set(face.index());
            }
        }
        this.unexplainedFaces = solid.faces().stream()
                .filter(face -> !explained.get(face.index()))
                .toList();
    }

    public Solid solid() {
        return solid;
    }

    /** Returns the features, each after its parent. */
    public List<Feature> features() {
        return features;
    }

    /** Returns the feature with an id such as {@code hole-3}. */
    public Optional<Feature> feature(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /**
     * Returns the feature that owns a face.
     *
     * @throws dev.facegraph.topology.ModelingException if the face is of another solid
     */
    public Optional<Feature> featureOf(Face face) {
        return Optional.ofNullable(owners[StoredSolid.indexIn(solid, face)]);
    }

    public BaseShape baseShape() {
        return baseShape;
    }

    /** Returns the faces of the main shape, in the solid's order. */
    public List<Face> baseFaces() {
        return baseFaces;
    }

    /** Returns the faces that are neither in a feature nor in the base shape. */
    public List<Face> unexplainedFaces() {
        return unexplainedFaces;
    }

    /** Returns the rows, grids and bolt circles. Their members are among the features too. */
    public List<FeaturePattern> patterns() {
        return patterns;
    }

    /** Returns the axis and profile of a part whose envelope is revolved. */
    public Optional<TurnedProfile> turnedProfile() {
        return Optional.ofNullable(turnedProfile);
    }
}
