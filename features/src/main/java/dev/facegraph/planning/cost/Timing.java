package dev.facegraph.planning.cost;

import dev.facegraph.planning.Material;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.access.Approach;
import dev.facegraph.planning.route.Clamping;
import dev.facegraph.planning.route.Cut;
import dev.facegraph.planning.route.Pass;
import dev.facegraph.planning.table.Phrases;
import java.util.List;

/** The time model for one material on one spindle. {@link #assumptions} states it. */
public record Timing(Material material, double topRpm) {
    public static final double TOOL_CHANGE_MINUTES = 0.1;
    public static final double APPROACH_MINUTES = 0.05;

    /** The depth of a finishing pass on a wall, and the width of one on a floor, in diameters. */
    public static final double WALL_STEP = 1;

    public static final double FLOOR_STEP = 0.7;

    /** The height of the ridges that a ball leaves, in millimeters. */
    public static final double SCALLOP = 0.01;

    /** A material's feed is for a cutter of this diameter; it grows with the diameter up to twice this. */
    private static final double REFERENCE_DIAMETER = 10;

    /** The section of a roughing pass, in diameters squared: half a diameter deep and wide. */
    private static final double ROUGH_SECTION = 0.25;

    /** The depth of a facing, turning or boring pass, in millimeters. */
    private static final double PASS_DEPTH = 2;

    /** The feed for each turn of a single point that finishes, and that roughs, as multiples of the material's feed. */
    private static final double FINISH_TURN_FEED = 2;

    private static final double ROUGH_TURN_FEED = 4;

    /** A tool that goes deeper than this many diameters is slowed in proportion. */
    private static final double STIFF_DIAMETERS = 4;

    /** The square millimeters that a wire cuts, and that an electrode finishes, in a minute. */
    private static final double WIRE_RATE = 60;

    private static final double ELECTRODE_RATE = 20;

    /** The minutes of a cut that also clears a volume, with its approach. */
    public double minutes(Cut cut, double bulk) {
        return switch (cut.tool().kind()) {
            case LASER, BENDING_DIE, MOLD -> SheetTiming.minutes(cut);
            default -> APPROACH_MINUTES + feedMinutes(cut, bulk);
        };
    }

    /** The minutes that a set-up spends changing tools and indexing. */
    public static double changeMinutes(Clamping clamping) {
        return clamping.machine().rpm() > 0
                ? clamping.toolChanges() * TOOL_CHANGE_MINUTES + clamping.indexes() * APPROACH_MINUTES
                : 0;
    }

    /** The minutes during which the tool feeds. */
    public double feedMinutes(Cut cut, double bulk) {
        Tool tool = cut.tool();
        double girth = Math.PI * cut.diameter();
        double rpm = rpm(tool, cut.diameter());
        return switch (tool.kind()) {
            case WIRE -> cut.travel() * cut.depth() / WIRE_RATE;
            case ELECTRODE -> cut.travel() * cut.depth() / ELECTRODE_RATE;
            // Their travel is along the thread.
            case TAP, THREADING_TOOL -> cut.travel() / (girth * rpm);
            case GROOVING_TOOL, PARTING_TOOL, KNURL -> cut.travel() / (rpm * material.feed());
            case TURNING_TOOL, BORING_BAR ->
                (cut.travel() / FINISH_TURN_FEED + bulk / (girth * PASS_DEPTH * ROUGH_TURN_FEED))
                        / (rpm * material.feed());
            case FACE_MILL -> Math.max(cut.travel(), bulk / (FLOOR_STEP * tool.diameter() * PASS_DEPTH)) / feed(tool);
            case END_MILL, BALL_MILL, BULL_MILL, CHAMFER_MILL ->
                slowed(tool, cut.depth()) * (cut.travel() / feed(tool) + bulk / removalRate(tool));
            case COUNTERSINK -> cut.travel() / (rpm * tool.flutes() * chip(cut.diameter()));
            default -> slowed(tool, cut.depth()) * cut.travel() / feed(tool);
        };
    }

    /** The minutes that a finishing pass feeds. */
    public double minutes(Pass pass) {
        return slowed(pass.tool(), pass.depth()) * pass.travel() / feed(pass.tool());
    }

    /** The cubic millimeters that a mill roughs in a minute. */
    public double removalRate(Tool mill) {
        return ROUGH_SECTION * mill.diameter() * mill.diameter() * feed(mill);
    }

    /** How many times as long a tool takes for standing out to a depth. */
    public static double slowed(Tool tool, double depth) {
        return Math.max(1, depth / tool.diameter() / STIFF_DIAMETERS);
    }

    private double feed(Tool tool) {
        // A disc has many small teeth, whose load goes by its thickness.
        double size = tool.kind().isUndercutting() ? Math.min(tool.width(), tool.diameter() / 2) : tool.diameter();
        return rpm(tool, tool.diameter())
                * tool.flutes()
                * chip(size + 2 * (tool.kind() == Tool.Kind.CORNER_ROUNDER ? tool.cornerRadius() : 0));
    }

    private double chip(double diameter) {
        return material.feed() * Math.min(2, diameter / REFERENCE_DIAMETER);
    }

    private double rpm(Tool tool, double diameter) {
        double share =
                switch (tool.kind()) {
                    case TAP -> 0.06;
                    case REAMER, COUNTERSINK, KNURL -> 0.25;
                    case THREADING_TOOL, PARTING_TOOL, SLITTING_SAW, T_SLOT_CUTTER, WOODRUFF_CUTTER, DOVETAIL_CUTTER ->
                        0.5;
                    default -> 1;
                };
        return Math.min(topRpm, 1000 * share * material.speed() / (Math.PI * diameter));
    }

    public static List<String> assumptions(Material material) {
        return List.of(
                "Carbide tools cut " + material.name() + " at " + Phrases.number(material.speed())
                        + " m/min, up to the spindle's top speed; taps, reamers, saws and form cutters go slower.",
                "The feed is " + Phrases.length(material.feed()) + " a tooth at " + Phrases.diameter(REFERENCE_DIAMETER)
                        + ", in proportion to the diameter up to twice that, and slower past "
                        + Phrases.number(STIFF_DIAMETERS) + " diameters deep.",
                "Mills rough half a diameter deep and wide, finish walls a diameter at a time, and leave ridges of "
                        + Phrases.length(SCALLOP) + " on slopes. Facing, turning and boring take "
                        + Phrases.length(PASS_DEPTH) + " a pass; a single point finishes at "
                        + Phrases.number(FINISH_TURN_FEED) + " times the feed a turn, and roughs at "
                        + Phrases.number(ROUGH_TURN_FEED) + ".",
                "A tool change takes " + Phrases.number(60 * TOOL_CHANGE_MINUTES) + " s, and an approach or an index "
                        + Phrases.number(60 * APPROACH_MINUTES) + " s. A holder is "
                        + Phrases.length(2 * Approach.HOLDER_MARGIN) + " wider than its tool.");
    }
}
