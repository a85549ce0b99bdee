package dev.facegraph.recognition;

import dev.facegraph.features.Feature;
import java.util.List;

/** A recognizer of your own. It runs after the built-in families, and may build on what they found or overrule it. */
@FunctionalInterface
public interface FeatureFamily {
    /**
     * Returns the features to add. Each takes its faces from the base shape, the unexplained faces or earlier
     * features; a feature left with no face is dropped. Ids, parents and crossings are worked out afterwards.
     */
    List<Feature> find(Recognition soFar);
}
