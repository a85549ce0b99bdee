package dev.facegraph.planning;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tool's work on one feature, or on faces of the main shape. Immutable. */
public final class Operation {
    private final String id;
    private final Cut cut;
    private final @Nullable String feature;
    private final List<String> after;
    private final double minutes;

    /** The kinds of operation. Later versions may add some. */
    public enum Kind {
        // A set-up prefers them in this order.
        FACE,
        ROUGH_TURN,
        ROUGH_MILL,
        FINISH_MILL,
        SPOT,
        DRILL,
        COUNTERBORE,
        COUNTERSINK,
        BORE,
        FINISH_TURN,
        GROOVE,
        CHAMFER;

        /** Returns the name that reports use, such as {@code rough-mill}. */
        public String key() {
            return Words.key(this);
        }
    }

    Operation(String id, Cut cut, @Nullable String feature, List<String> after, double minutes) {
        this.id = id;
        this.cut = cut;
        this.feature = feature;
        this.after = List.copyOf(after);
        this.minutes = minutes;
    }

    /** Returns an id that is unique in its plan, such as {@code op-3}. */
    public String id() {
        return id;
    }

    public Kind kind() {
        return cut.kind();
    }

    /** Returns the feature's id; there is none for base faces and unexplained faces. */
    public Optional<String> feature() {
        return Optional.ofNullable(feature);
    }

    /** Returns the faces that it makes or prepares, in the solid's order. */
    public List<Face> faces() {
        return cut.faces();
    }

    public Tool tool() {
        return cut.tool();
    }

    /** Returns the ids of the operations that must come directly before this one. */
    public List<String> after() {
        return after;
    }

    /** Returns the deepest place at which the tool's tip was checked against the part. */
    public Vec3 tip() {
        return cut.tip();
    }

    /** Returns how deep it cuts, in millimeters: along the tool, or for turning and grooving into the material. */
    public double depth() {
        return cut.depth();
    }

    /** Returns an estimate of the volume that it removes, in cubic millimeters. */
    public double removedVolume() {
        return cut.volume();
    }

    /** Returns an estimate of its time, without the tool change. */
    public double minutes() {
        return minutes;
    }

    @Override
    public String toString() {
        return id + " " + kind().key() + (feature == null ? "" : " " + feature) + " with " + tool();
    }
}
