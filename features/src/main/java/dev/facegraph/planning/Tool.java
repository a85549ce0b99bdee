package dev.facegraph.planning;

import dev.facegraph.planning.table.Phrases;
import org.jspecify.annotations.Nullable;

/** A cutting tool. Lengths are millimeters and angles degrees. Immutable. */
public final class Tool {
    private static final double FLAT = 180;
    private static final double USUAL_DOVETAIL = 60;

    private final String id;
    private final Kind kind;
    private final double diameter;
    private final double reach;
    private final double angle;
    private final int flutes;
    private final Form form;

    /** The sizes that only some kinds have. */
    private record Form(double cornerRadius, double pitch, double width, double neck) {}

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
        GROOVING_TOOL(FLAT, 1),
        /** An end mill with a corner radius. */
        BULL_MILL(FLAT, 3),
        REAMER(FLAT, 6),
        /** Its diameter is the thread's major diameter. */
        TAP(FLAT, 3),
        /** A single-form cutter, for any pitch. */
        THREAD_MILL(FLAT, 3),
        SLITTING_SAW(FLAT, 40),
        T_SLOT_CUTTER(FLAT, 6),
        /** Its angle lies between its end and its flank. */
        DOVETAIL_CUTTER(FLAT, 6),
        WOODRUFF_CUTTER(FLAT, 8),
        /** A ball on a thin neck. */
        LOLLIPOP_MILL(FLAT, 4),
        /** Its diameter is that of its pilot, and its corner radius the one that it leaves. */
        CORNER_ROUNDER(FLAT, 4),
        ENGRAVER(60, 1),
        /** Its diameter is the width of its blade. */
        PARTING_TOOL(FLAT, 1),
        /** A single point for a lathe. Its diameter is the coarsest pitch that it cuts. */
        THREADING_TOOL(FLAT, 1),
        /** Its diameter is the width of its wheels. */
        KNURL(FLAT, 1),
        /** The wire of an EDM machine. Its reach is the thickest work that it cuts. */
        WIRE(FLAT, 1),
        /** Stands for the electrodes that are made for each job. Its diameter is their thinnest rib. */
        ELECTRODE(FLAT, 1),
        /** Its diameter is the kerf, and its reach the thickest sheet. */
        LASER(FLAT, 1),
        /** A press brake's punch and die. Its diameter is the die's opening, and its reach the bend's length. */
        BENDING_DIE(FLAT, 1),
        /** Stands for the mold, die or printer that makes a blank. Its sizes are the blank's. */
        MOLD(FLAT, 1);

        private final double usualAngle;
        private final int usualFlutes;

        Kind(double usualAngle, int usualFlutes) {
            this.usualAngle = usualAngle;
            this.usualFlutes = usualFlutes;
        }

        /** Returns the name that files and reports use, such as {@code end-mill}. */
        public String key() {
            return Phrases.key(this);
        }

        /** Tells whether tools of this kind end in a cone, so that their angle matters. */
        public boolean isPointed() {
            return usualAngle < FLAT;
        }

        /** Tells whether tools of this kind have a head that is wider than their neck. */
        public boolean isUndercutting() {
            return switch (this) {
                case SLITTING_SAW, T_SLOT_CUTTER, DOVETAIL_CUTTER, WOODRUFF_CUTTER, LOLLIPOP_MILL -> true;
                default -> false;
            };
        }
    }

    private Tool(String id, Kind kind, double diameter, double reach, double angle, int flutes, Form form) {
        if (id.isBlank()) throw new IllegalArgumentException("a tool needs an id");
        if (!(angle > 0 && angle <= FLAT)) {
            throw new IllegalArgumentException(
                    "the angle must be above 0 and at most 180, not " + Phrases.number(angle));
        }
        if (angle != FLAT && !kind.isPointed() && kind != Kind.DOVETAIL_CUTTER) {
            throw new IllegalArgumentException("a tool of the kind " + kind.key() + " has no point, and so no angle");
        }
        if (flutes < 1) throw new IllegalArgumentException("a tool has at least one flute, not " + flutes);
        this.id = id;
        this.kind = kind;
        this.diameter = Phrases.positive("diameter", diameter);
        this.reach = Phrases.positive("reach", reach);
        this.angle = angle;
        this.flutes = flutes;
        this.form = form;
    }

    /**
     * Returns a tool with the angle, flutes and head that are usual for its kind.
     *
     * @param reach the length from its tip to its holder
     * @throws IllegalArgumentException if the id is blank or a size is not positive
     */
    public static Tool of(String id, Kind kind, double diameter, double reach) {
        Form form = kind.isUndercutting()
                ? new Form(0, 0, kind == Kind.LOLLIPOP_MILL ? diameter : diameter / 4, diameter / 2)
                : new Form(0, 0, reach, diameter);
        double angle = kind == Kind.DOVETAIL_CUTTER ? USUAL_DOVETAIL : kind.usualAngle;
        return new Tool(id, kind, diameter, reach, angle, kind.usualFlutes, form);
    }

    /**
     * Returns this tool with another included angle at its point; 180 is flat.
     *
     * @throws IllegalArgumentException if the angle is out of range, or the kind has none
     */
    public Tool withAngle(double degrees) {
        return new Tool(id, kind, diameter, reach, degrees, flutes, form);
    }

    /** Returns this tool with another number of cutting edges, which affects only its times. */
    public Tool withFlutes(int count) {
        return new Tool(id, kind, diameter, reach, angle, count, form);
    }

    /** Returns this bull mill or corner rounder with another radius. */
    public Tool withCornerRadius(double radius) {
        return with(new Form(Phrases.positive("corner radius", radius), form.pitch, form.width, form.neck));
    }

    /** Returns this tap with a pitch. One without is taken for the coarse thread of its size. */
    public Tool withPitch(double pitch) {
        return with(new Form(form.cornerRadius, Phrases.positive("pitch", pitch), form.width, form.neck));
    }

    /** Returns this {@link Kind#isUndercutting undercutting} tool with another head's width and neck's diameter. */
    public Tool withHead(double width, double neck) {
        return with(new Form(
                form.cornerRadius, form.pitch, Phrases.positive("width", width), Phrases.positive("neck", neck)));
    }

    private Tool with(Form other) {
        return new Tool(id, kind, diameter, reach, angle, flutes, other);
    }

    public String id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the cutting diameter; {@link Kind} says what stands for it on a tool that does not spin. */
    public double diameter() {
        return diameter;
    }

    /** Returns half the diameter. */
    public double radius() {
        return diameter / 2;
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

    /** Returns the radius of a bull mill's corner, or the one that a corner rounder leaves; else 0. */
    public double cornerRadius() {
        return form.cornerRadius;
    }

    /** Returns a tap's pitch, or 0 if it has none. */
    public double pitch() {
        return form.pitch;
    }

    /** Returns the length along the axis that has the cutting diameter: the thickness of an undercutting head. */
    public double width() {
        return form.width;
    }

    /** Returns the diameter above an undercutting head; for other tools, their own. */
    public double neck() {
        return form.neck;
    }

    /** Returns how far above its tip a pointed tool has this radius; 0 for other tools. */
    public double heightAt(double radius) {
        return angle == FLAT || !kind.isPointed() ? 0 : radius / Math.tan(Math.toRadians(angle / 2));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tool that
                && id.equals(that.id)
                && kind == that.kind
                && diameter == that.diameter
                && reach == that.reach
                && angle == that.angle
                && flutes == that.flutes
                && form.equals(that.form);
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
