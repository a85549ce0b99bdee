package dev.facegraph.recognition;

import dev.facegraph.features.Feature;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What was found in a solid. Each face is in exactly one feature, in the base shape, or unexplained. Immutable. */
public final class Recognition {
    private final Solid solid;
    private final List<Feature> features;
    private final List<Face> baseFaces;
    private final BaseShape baseShape;
    private final List<FeaturePattern> patterns;
    private final @Nullable TurnedProfile turnedProfile;
    private final Map<Face, Feature> owners = new HashMap<>();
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
        for (Feature feature : features) {
            byId.put(feature.id(), feature);
            feature.faces().forEach(face -> owners.put(face, feature));
        }
    }

    public Solid solid() {
        return solid;
    }

    /** Returns the features, each after its parent. */
    public List<Feature> features() {
        return features;
    }

    public Optional<Feature> feature(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Returns the feature that owns a face. */
    public Optional<Feature> featureOf(Face face) {
        return Optional.ofNullable(owners.get(face));
    }

    public BaseShape baseShape() {
        return baseShape;
    }

    public List<Face> baseFaces() {
        return baseFaces;
    }

    /** Returns the faces that are neither in a feature nor in the base shape. */
    public List<Face> unexplainedFaces() {
        Set<Face> base = new HashSet<>(baseFaces);
        return solid.faces().stream()
                .filter(face -> !owners.containsKey(face) && !base.contains(face))
                .toList();
    }

    public List<FeaturePattern> patterns() {
        return patterns;
    }

    /** Returns the axis and profile of a part whose envelope is revolved. */
    public Optional<TurnedProfile> turnedProfile() {
        return Optional.ofNullable(turnedProfile);
    }
}
