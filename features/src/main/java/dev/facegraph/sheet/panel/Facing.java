package dev.facegraph.sheet.panel;

/** One of a sheet's two skins. The flat pattern is seen from the top. */
public enum Facing {
    TOP,
    BOTTOM;

    public Facing opposite() {
        return this == TOP ? BOTTOM : TOP;
    }
}
