package dev.facegraph.annotation;

/** One statement on a model's drawing. Immutable. Later versions may add kinds, so give a switch over them a default. */
public sealed interface Annotation permits StatedDimension, GeometricTolerance, Datum, DatumTarget, Note {
    /** Returns the id: for an annotation read from STEP, its entity label. */
    String id();

    /** Returns {@code dimension}, {@code tolerance}, {@code datum}, {@code datum-target} or {@code note}. */
    String kind();

    /** Returns what is measured or controlled, such as {@code diameter}; a datum's letter; or a note's text. */
    String name();

    /** Returns all that it applies to. */
    Anchor anchor();
}
