package dev.facegraph.planning.cost;

import dev.facegraph.planning.Tool;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.report.internal.Numbers;

/** The times of a laser and a press brake. */
public final class SheetTiming {
    /** A laser's feed through 1 mm of steel, in millimeters a minute, with the slowing for corners. */
    private static final double FEED_AT_ONE = 9000;

    /** The feed falls with this power of the thickness. */
    private static final double FALL = 0.9;

    /** To move to a contour and pierce 1 mm, in minutes; it grows with the root of the thickness. */
    private static final double PIERCE_MINUTES = 0.012;

    /** To place, bend and take out a small part, in minutes, and what each meter of bend adds for handling. */
    private static final double BEND_MINUTES = 0.25;

    private static final double MINUTES_A_METER = 0.25;

    private SheetTiming() {}

    /** A stroke's work as a length: that of its bend, and as much again as takes the time to place the part. */
    public static double stroke(double length) {
        return length + 1000 * BEND_MINUTES / MINUTES_A_METER;
    }

    /** A laser's cut is one contour: its travel is the length, and its depth the thickness. A bend's is its strokes. */
    static double minutes(Cut cut) {
        if (cut.travel() == 0) return 0;
        if (cut.tool().kind() == Tool.Kind.MOLD) return BEND_MINUTES;
        if (cut.tool().kind() == Tool.Kind.BENDING_DIE) return MINUTES_A_METER * cut.travel() / 1000;
        return PIERCE_MINUTES * Math.sqrt(cut.depth()) + cut.travel() / feed(cut.depth());
    }

    private static double feed(double thickness) {
        return FEED_AT_ONE / Math.pow(Math.max(1, thickness), FALL);
    }

    public static String assumption(double thickness) {
        return "The laser cuts this thickness at " + Numbers.format(feed(thickness) / 1000, 1)
                + " m/min in any material, and a bend takes " + Phrases.number(60 * BEND_MINUTES) + " s or more.";
    }
}
