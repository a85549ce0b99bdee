package dev.facegraph.planning;

import org.jspecify.annotations.Nullable;

/** A cutting tool. Lengths are millimeters and angles degrees. Immutable. */
public final class Tool {
    private static final double FLAT = 180;

    private final String id;
    private final Kind kind;
    private final double diameter;
    private final double reach;
    private final double angle;
    private final int flutes;

    /** The kinds of tool. Later versions may add some. */
    public enum Kind {
        FACE_MILL(FLAT, 5),
        END_MILL(FLAT, 3),
        BALL_MILL(FLAT, 2),
        CHAMFER_MILL(90, 4),
        SPOT_DRILL(90, 2),
        DRILL(118, 2),
        COUNTERBORE(FLAT, 3),
        COUNTERSINK(90, 3),
        /** Its diameter is that of the smallest bore it enters. */
        BORING_BAR(FLAT, 1),
        /** Its diameter is twice its nose radius, and its reach how far it can cut toward the axis. */
        TURNING_TOOL(FLAT, 1),
        /** Its diameter is the width of its blade. */
        GROOVING_TOOL(FLAT, 1);

        private final double usualAngle;
        private final int usualFlutes;

        Kind(double usualAngle, int usualFlutes) {
            this.usualAngle = usualAngle;
            this.usualFlutes = usualFlutes;
        }

        /** Returns the name that files and reports use, such as {@code end-mill}. */
        public String key() {
            return Words.key(this);
        }

        double usualAngle() {
            return usualAngle;
        }

        /** Tells whether tools of this kind end in a cone, so that their angle matters. */
        public boolean isPointed() {
            return usualAngle < FLAT;
        }
    }

    private Tool(String id, Kind kind, double diameter, double reach, double angle, int flutes) {
        if (id.isBlank()) throw new IllegalArgumentException("a tool needs an id");
        if (!(angle > 0 && angle <= FLAT)) {
            throw new IllegalArgumentException("the angle must be above 0 and at most 180, not " + Words.number(angle));
        }
        if (angle != FLAT && !kind.isPointed()) {
            throw new IllegalArgumentException("a tool of the kind " + kind.key() + " has no point, and so no angle");
        }
        if (flutes < 1) throw new IllegalArgumentException("a tool has at least one flute, not " + flutes);
        this.id = id;
        this.kind = kind;
        this.diameter = Words.positive("diameter", diameter);
        this.reach = Words.positive("reach", reach);
        this.angle = angle;
        this.flutes = flutes;
    }

    /**
     * Returns a tool with the angle and flutes that are usual for its kind.
     *
     * @param reach the length from its tip to its holder
     * @throws IllegalArgumentException if the id is blank or a size is not positive
     */
    public static Tool of(String id, Kind kind, double diameter, double reach) {
        return new Tool(id, kind, diameter, reach, kind.usualAngle, kind.usualFlutes);
    }

    /**
     * Returns this tool with another included angle at its point; 180 is flat.
     *
     * @throws IllegalArgumentException if the angle is out of range, or the kind is not {@link Kind#isPointed pointed}
     */
    public Tool withAngle(double degrees) {
        return new Tool(id, kind, diameter, reach, degrees, flutes);
    }

    /** Returns this tool with another number of cutting edges, which affects only its times. */
    public Tool withFlutes(int count) {
        return new Tool(id, kind, diameter, reach, angle, count);
    }

    public String id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the cutting diameter; {@link Kind} says what stands for it on a lathe tool. */
    public double diameter() {
        return diameter;
    }

    /** Returns the length from its tip to its holder. */
    public double reach() {
        return reach;
    }

    /** Returns the included angle of its point, or 180 if it has none. */
    public double angle() {
        return angle;
    }

    public int flutes() {
        return flutes;
    }

    double radius() {
        return diameter / 2;
    }

    /** This tool with room to spare on each side. */
    Tool widened(double margin) {
        return new Tool(id, kind, diameter + 2 * margin, reach, angle, flutes);
    }

    /** How far above its tip a pointed tool has this radius. */
    double heightAt(double radius) {
        return angle == FLAT ? 0 : radius / Math.tan(Math.toRadians(angle / 2));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tool that
                && id.equals(that.id)
                && kind == that.kind
                && diameter == that.diameter
                && reach == that.reach
                && angle == that.angle
                && flutes == that.flutes;
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
