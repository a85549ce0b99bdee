package dev.facegraph.sheet.flat;

/** What a line of the flat pattern is for. The names are those of the DXF layers. */
enum Layer {
    OUTER(7, "#111111"),
    INNER(5, "#1d4ed8"),
    BEND_UP(3, "#15803d"),
    BEND_DOWN(1, "#c2410c"),
    /** Lettering on the top. */
    MARKS(6, "#a21caf"),
    /** Lettering on the bottom, as it would show through the sheet. */
    MARKS_BOTTOM(8, "#9ca3af"),
    /** Where stamped forms, countersinks and nuts meet the skin. */
    FORMS(4, "#0e7490"),
    NOTES(9, "#374151");

    private final int dxfColor;
    private final String color;

    Layer(int dxfColor, String color) {
        this.dxfColor = dxfColor;
        this.color = color;
    }

    int dxfColor() {
        return dxfColor;
    }

    String color() {
        return color;
    }

    boolean isDashed() {
        return this == BEND_UP || this == BEND_DOWN;
    }
}
