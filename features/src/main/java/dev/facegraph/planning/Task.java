package dev.facegraph.planning;

import dev.facegraph.features.Feature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Work that one set-up must do, and the stations that could do it, the best first. */
record Task(@Nullable Feature feature, List<Option> options) {
    /**
     * The task as one station would do it.
     *
     * @param cuts what is settled already, in working order
     * @param fits faces to mill, whose cuts are settled together with the others of their feature and set-up
     * @param warnings what to say if this option is taken
     */
    record Option(Station station, List<Cut> cuts, List<Fit> fits, List<Warning> warnings) {}
}
