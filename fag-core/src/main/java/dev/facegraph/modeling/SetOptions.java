package dev.facegraph.modeling;

import java.util.OptionalDouble;

/** How to split or combine solids. Immutable. */
public final class SetOptions {
    /** Takes the operands' own tolerance, and refuses to cut a curved face. */
    public static final SetOptions DEFAULT = new SetOptions(OptionalDouble.empty(), OptionalDouble.empty());

    private final OptionalDouble tolerance;
    private final OptionalDouble faceting;

    private SetOptions(OptionalDouble tolerance, OptionalDouble faceting) {
        this.tolerance = tolerance;
        this.faceting = faceting;
    }

    /** Sets the distance, in millimeters, within which vertices, edges and faces count as coincident. */
    public SetOptions withTolerance(double millimeters) {
        return new SetOptions(positive(millimeters, "a tolerance"), faceting);
    }

    /** Lets curved faces that must be cut be replaced by planar facets within this many millimeters of them. */
    public SetOptions withFaceting(double millimeters) {
        return new SetOptions(tolerance, positive(millimeters, "a faceting tolerance"));
    }

    /** Returns the tolerance; without one, the largest of the operands' tolerances is used. */
    public OptionalDouble tolerance() {
        return tolerance;
    }

    /** Returns the faceting tolerance; without one, an operation that must cut a curved face is refused. */
    public OptionalDouble faceting() {
        return faceting;
    }

    private static OptionalDouble positive(double value, String what) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(what + " must be a positive number");
        }
        return OptionalDouble.of(value);
    }
}
