package dev.facegraph.planning;

import dev.facegraph.planning.route.Caution;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Faces that no operation makes, and why. The rest of their feature may still have operations. Immutable. */
public final class Unplanned {
    private final @Nullable String feature;
    private final List<Face> faces;
    private final String reason;

    Unplanned(Caution refusal) {
        this.feature = refusal.feature();
        this.faces = refusal.faces();
        this.reason = refusal.message();
    }

    /** Returns the feature's id; there is none for base faces and unexplained faces. */
    public Optional<String> feature() {
        return Optional.ofNullable(feature);
    }

    public List<Face> faces() {
        return faces;
    }

    /** Returns the cause, for people. Its wording may change between versions. */
    public String reason() {
        return reason;
    }

    @Override
    public String toString() {
        return feature().orElse("faces") + ": " + reason;
    }
}
