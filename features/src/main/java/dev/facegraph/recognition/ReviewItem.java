package dev.facegraph.recognition;

import dev.facegraph.topology.Face;
import java.util.List;

/** A reason why a person should look at a part before trusting its list of features. Immutable. */
public final class ReviewItem {
    private final String reason;
    private final List<Face> faces;

    ReviewItem(String reason, List<Face> faces) {
        this.reason = reason;
        this.faces = List.copyOf(faces);
    }

    /** Returns the reason as a sentence. Its wording may change between versions. */
    public String reason() {
        return reason;
    }

    /** Returns the faces to look at, in the solid's order. */
    public List<Face> faces() {
        return faces;
    }

    @Override
    public String toString() {
        return reason + " " + faces;
    }
}
