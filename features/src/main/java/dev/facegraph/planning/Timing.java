package dev.facegraph.planning;

import java.util.List;

/** The time model. It is for comparing parts and for rough quotes; {@link #assumptions} states all of it. */
final class Timing {
    static final double LOADING_MINUTES = 2;
    static final double TOOL_CHANGE_MINUTES = 0.1;

    private static final double APPROACH_MINUTES = 0.05;
    private static final double MILL_RPM = 10_000;
    private static final double LATHE_RPM = 4_000;

    /** A material's feed is for a cutter of this diameter; it grows with the diameter up to twice this. */
    private static final double REFERENCE_DIAMETER = 10;

    /** The depth and the width of a milling pass, as shares of the diameter. */
    private static final double ROUGH_DEPTH = 0.5;

    private static final double ROUGH_WIDTH = 0.5;
    private static final double FINISH_STEP = 0.5;
    private static final double BALL_STEP = 0.08;
    private static final double FACING_WIDTH = 0.7;

    /** The depth of a facing, turning or boring pass, in millimeters. */
    private static final double PASS_DEPTH = 1.5;

    /** The feed for each turn of a single-point tool that roughs, as a multiple of the material's feed. */
    private static final double ROUGH_TURN_FEED = 3;

    /** A tool that goes deeper than this many diameters is slowed in proportion. */
    private static final double STIFF_DIAMETERS = 4;

    private Timing() {}

    static double minutes(Cut cut, Station station, Material material) {
        Tool tool = cut.tool();
        boolean singlePoint =
                switch (tool.kind()) {
                    case TURNING_TOOL, GROOVING_TOOL, BORING_BAR -> true;
                    default -> false;
                };
        double spinning = singlePoint || tool.kind() == Tool.Kind.COUNTERSINK ? cut.diameter() : tool.diameter();
        double rpm = Math.min(station.isLathe() ? LATHE_RPM : MILL_RPM, 1000 * material.speed() / (Math.PI * spinning));
        if (singlePoint) return APPROACH_MINUTES + turned(cut, rpm * material.feed(), Math.PI * spinning);
        double feed = rpm * tool.flutes() * material.feed() * Math.min(2, tool.diameter() / REFERENCE_DIAMETER);
        return APPROACH_MINUTES + path(cut) / feed * Math.max(1, cut.depth() / tool.diameter() / STIFF_DIAMETERS);
    }

    /** The length of a rotating tool's path. */
    private static double path(Cut cut) {
        double diameter = cut.tool().diameter();
        double clearing = cut.volume() / (ROUGH_DEPTH * ROUGH_WIDTH * diameter * diameter);
        return switch (cut.tool().kind()) {
            case FACE_MILL -> Math.max(cut.area(), cut.volume() / PASS_DEPTH) / (FACING_WIDTH * diameter);
            case BALL_MILL -> clearing + cut.area() / (BALL_STEP * diameter);
            case CHAMFER_MILL -> cut.area() / Math.max(cut.depth(), MillPasses.FINISH_STOCK);
            case END_MILL ->
                cut.kind() == Operation.Kind.ROUGH_MILL ? clearing : clearing + cut.area() / (FINISH_STEP * diameter);
            default -> cut.depth();
        };
    }

    private static double turned(Cut cut, double finishFeed, double girth) {
        double roughing = cut.volume() / (girth * PASS_DEPTH * ROUGH_TURN_FEED * finishFeed);
        if (cut.kind() == Operation.Kind.GROOVE) {
            return cut.volume() / (girth * cut.tool().diameter() * finishFeed);
        }
        return cut.kind() == Operation.Kind.ROUGH_TURN ? roughing : roughing + cut.area() / (girth * finishFeed);
    }

    static List<String> assumptions(Material material) {
        return List.of(
                "Carbide tools cut " + material.name() + " at " + Words.number(material.speed()) + " m/min, up to "
                        + Words.number(MILL_RPM) + " rpm on the mill and " + Words.number(LATHE_RPM) + " on the lathe.",
                "The feed is " + Words.length(material.feed()) + " a tooth at " + Words.diameter(REFERENCE_DIAMETER)
                        + ", in proportion to the diameter up to twice that, and slower past "
                        + Words.number(STIFF_DIAMETERS) + " diameters deep.",
                "Mills rough " + Words.number(ROUGH_DEPTH) + " diameters deep by " + Words.number(ROUGH_WIDTH)
                        + " wide, and finish in steps of " + Words.number(FINISH_STEP) + " (ball mills "
                        + Words.number(BALL_STEP) + ").",
                "Facing, turning and boring take " + Words.length(PASS_DEPTH)
                        + " a pass; a single point finishes at the feed for each turn, and roughs at "
                        + Words.number(ROUGH_TURN_FEED) + " times that.",
                "Each set-up adds " + Words.number(LOADING_MINUTES) + " min for loading, each tool change "
                        + Words.number(60 * TOOL_CHANGE_MINUTES) + " s and each approach "
                        + Words.number(60 * APPROACH_MINUTES)
                        + " s. Programming, fixtures and inspection are not counted.",
                "A holder is " + Words.length(2 * View.HOLDER_MARGIN)
                        + " wider than its tool. Clamps and jaws are not checked.");
    }
}
