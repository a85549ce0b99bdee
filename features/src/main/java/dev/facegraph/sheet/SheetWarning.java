package dev.facegraph.sheet;

import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Locale;

/** Something in a sheet part's design that a shop would query. */
public final class SheetWarning {
    private final Kind kind;
    private final String message;
    private final List<Face> faces;

    /** What is wrong. */
    public enum Kind {
        /** A cut-out within two thicknesses of a bend, which pulls it out of shape. */
        HOLE_NEAR_BEND,
        /** A cut-out within one thickness of the outline. */
        HOLE_NEAR_EDGE,
        /** A flange that does not reach across the narrowest die. */
        SHORT_FLANGE,
        /** An inside radius at which the sheet may crack. */
        TIGHT_RADIUS,
        /** A bend that ends against flat sheet, which it would tear. */
        MISSING_RELIEF,
        /** A bend for which an ordinary punch and die have no room, in any order that was tried. */
        NO_TOOL_ROOM;

        /** Returns the name used in reports, such as "hole-near-bend". */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    SheetWarning(Kind kind, String message, List<Face> faces) {
        this.kind = kind;
        this.message = message;
        this.faces = List.copyOf(faces);
    }

    /** Returns what is wrong. */
    public Kind kind() {
        return kind;
    }

    /** Returns the fault in words, with the size found and the size needed. Its subject is the cut-out or the bend. */
    public String message() {
        return message;
    }

    /** Returns the faces of the cut-out or the bend. */
    public List<Face> faces() {
        return faces;
    }

    @Override
    public String toString() {
        return kind.key() + ": " + message;
    }
}
