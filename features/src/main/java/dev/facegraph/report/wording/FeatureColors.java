package dev.facegraph.report.wording;

import dev.facegraph.features.Feature;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.internal.Palette;
import dev.facegraph.topology.Face;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A color for each feature. The type gives the hue, and its groups take turns at the shades. A feature that touches
 * another of its own color moves on to the shade that the fewest of its neighbors have.
 */
public final class FeatureColors {
    private final Recognition found;
    private final Map<String, Integer> colors = new HashMap<>();

    public FeatureColors(Recognition found, List<FeatureGroup> groups) {
        this.found = found;
        Map<String, Integer> turns = new HashMap<>();
        for (FeatureGroup group : groups) {
            int turn = turns.merge(group.type(), 1, Integer::sum) - 1;
            for (Feature member : group.members()) colors.put(member.id(), leastClashing(member, turn));
        }
    }

    /** Returns 0xRRGGBB. */
    public int of(Feature feature) {
        return Objects.requireNonNull(colors.get(feature.id()));
    }

    private int leastClashing(Feature feature, int turn) {
        Map<Integer, Integer> around = new HashMap<>();
        for (Face face : feature.faces()) {
            for (Face next : face.faces()) {
                found.featureOf(next)
                        .map(neighbor -> colors.get(neighbor.id()))
                        .ifPresent(color -> around.merge(color, 1, Integer::sum));
            }
        }
        int best = Palette.of(feature.type(), turn);
        for (int step = 1; step < Palette.SHADE_COUNT; step++) {
            int other = Palette.of(feature.type(), turn + step);
            if (around.getOrDefault(other, 0) < around.getOrDefault(best, 0)) best = other;
        }
        return best;
    }
}
