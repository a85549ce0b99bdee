package dev.facegraph.recognition;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import java.util.Locale;

/**
 * The main shape that the features were cut from or stand on.
 *
 * @param frame at a corner of the box around the base faces, along its sides; z is the axis of a round or long shape
 * @param size the box's extent along the frame's x, y and z
 */
public record BaseShape(Kind kind, Frame frame, Vec3 size) {
    /** The kinds of base shape. */
    public enum Kind {
        BLOCK,
        /** A thin, flat shape of any outline. */
        PLATE,
        /** A plain round bar. */
        BAR,
        /** A turned shape with more than one diameter. */
        TURNED,
        L_SECTION,
        /** Any other constant cross-section. */
        SECTION,
        /** A casting, a molding or another free shape. */
        GENERAL,
        /** Hexagon bar; {@link Recognition#acrossFlats} gives its size. */
        HEXAGON_BAR,
        /** Octagon bar; {@link Recognition#acrossFlats} gives its size. */
        OCTAGON_BAR,
        /** Sheet with at least one bend. Flat sheet is a plate. */
        SHEET;

        /** Returns the name that reports use, such as {@code l-section}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
