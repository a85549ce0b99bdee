package dev.facegraph.features;

/** The sizes that a feature can have: millimetres, or degrees for the angles. */
public enum Dimension {
    DIAMETER("diameter"),
    OUTER_DIAMETER("outerDiameter"),
    INNER_DIAMETER("innerDiameter"),
    LENGTH("length"),
    WIDTH("width"),
    /** The width of a T-slot or dovetail at its widest, under the opening. */
    BOTTOM_WIDTH("bottomWidth"),
    ACROSS_FLATS("acrossFlats"),
    RADIUS("radius"),
    DEPTH("depth"),
    HEIGHT("height"),
    CORNER_RADIUS("cornerRadius"),
    FLOOR_RADIUS("floorRadius"),
    COUNTERBORE_DIAMETER("counterboreDiameter"),
    COUNTERBORE_DEPTH("counterboreDepth"),
    COUNTERSINK_DIAMETER("countersinkDiameter"),
    COUNTERSINK_ANGLE("countersinkAngle"),
    TIP_ANGLE("tipAngle"),
    DISTANCE("distance"),
    DISTANCE2("distance2"),
    ANGLE("angle"),
    DRAFT_ANGLE("draftAngle");

    private final String key;

    Dimension(String key) {
        this.key = key;
    }

    /** Returns the name that reports use. */
    public String key() {
        return key;
    }

    public boolean isAngle() {
        return this == COUNTERSINK_ANGLE || this == TIP_ANGLE || this == ANGLE || this == DRAFT_ANGLE;
    }
}
