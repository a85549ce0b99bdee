package dev.facegraph.planning;

import dev.facegraph.features.Feature;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cuts that one station makes for one feature, or for the main shape, in working order. Compared by identity.
 */
final class Work {
    final @Nullable Feature feature;
    final Station station;
    final List<Step> steps = new ArrayList<>();

    Work(@Nullable Feature feature, Station station) {
        this.feature = feature;
        this.station = station;
    }

    /** A node of the precedence graph. Compared by identity. */
    static final class Step {
        final Work work;
        final Cut cut;

        Step(Work work, Cut cut) {
            this.work = work;
            this.cut = cut;
        }
    }

    Step first() {
        return steps.get(0);
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    List<Face> faces() {
        return Cut.inOrder(
                steps.stream().flatMap(step -> step.cut.faces().stream()).toList());
    }
}
