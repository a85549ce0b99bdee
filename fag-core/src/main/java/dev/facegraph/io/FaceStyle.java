package dev.facegraph.io;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The name and color under which a face is exported. Immutable. */
public final class FaceStyle {
    private static final int WHITE = 0xFFFFFF;

    private final String name;
    private final int rgb;

    private FaceStyle(String name, int rgb) {
        this.name = name;
        this.rgb = rgb;
    }

    /**
     * Returns the style with a name and a color written as 0xRRGGBB.
     *
     * @throws IllegalArgumentException if the color has more than those three bytes
     */
    public static FaceStyle of(String name, int rgb) {
        if (rgb < 0 || rgb > WHITE) {
            throw new IllegalArgumentException("a color must be 0xRRGGBB, not 0x" + Integer.toHexString(rgb));
        }
        return new FaceStyle(name, rgb);
    }

    /** Returns the name of the face in STEP, of its group in OBJ, and of its material in GLB. */
    public String name() {
        return name;
    }

    /** Returns the color as 0xRRGGBB. */
    public int rgb() {
        return rgb;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FaceStyle that && name.equals(that.name) && rgb == that.rgb;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, rgb);
    }

    @Override
    public String toString() {
        return name + " 0x" + Integer.toHexString(rgb);
    }
}
