package dev.facegraph.features;

/** The sizes that a feature can have: millimeters, or degrees for the angles. Later versions may add some. */
public enum Dimension {
    DIAMETER("diameter"),
    OUTER_DIAMETER("outerDiameter"),
    INNER_DIAMETER("innerDiameter"),
    LENGTH("length"),
    WIDTH("width"),
    /** The width of a T-slot or dovetail at its widest, under the opening. */
    BOTTOM_WIDTH("bottomWidth"),
    /** Between opposite flats, or from a single flat to the far side of its shaft. */
    ACROSS_FLATS("acrossFlats"),
    RADIUS("radius"),
    DEPTH("depth"),
    HEIGHT("height"),
    /** Between the walls of a recess or boss. */
    CORNER_RADIUS("cornerRadius"),
    /** Between the walls and the floor. */
    FLOOR_RADIUS("floorRadius"),
    COUNTERBORE_DIAMETER("counterboreDiameter"),
    COUNTERBORE_DEPTH("counterboreDepth"),
    COUNTERSINK_DIAMETER("countersinkDiameter"),
    /** The included angle. */
    COUNTERSINK_ANGLE("countersinkAngle"),
    /** The included angle of a drill's point. */
    TIP_ANGLE("tipAngle"),
    /** A chamfer's leg. */
    DISTANCE("distance"),
    /** A chamfer's other leg, where the two differ. */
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

    /** Tells whether it is in degrees. */
    public boolean isAngle() {
        return this == COUNTERSINK_ANGLE || this == TIP_ANGLE || this == ANGLE || this == DRAFT_ANGLE;
    }
}
