package dev.facegraph.recognition;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import java.util.List;
import java.util.Locale;

/**
 * Identical features in a regular arrangement.
 *
 * @param center the middle of the arrangement
 * @param pitches the spacing of a row, the two spacings of a grid, or the diameter of a bolt circle
 */
public record FeaturePattern(String id, Kind kind, List<Feature> members, Vec3 center, List<Double> pitches) {
    /** Copies the lists. */
    public FeaturePattern {
        members = List.copyOf(members);
        pitches = List.copyOf(pitches);
    }

    /** The kinds of arrangement. */
    public enum Kind {
        ROW,
        GRID,
        BOLT_CIRCLE;

        /** Returns the name that reports use, such as {@code bolt-circle}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
