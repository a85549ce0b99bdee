package dev.facegraph.planning.shop;

import dev.facegraph.planning.Tool;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.tolerancing.ThreadSize;
import java.util.ArrayList;
import java.util.List;

/** The built-in tool library. Reaches are usual ones, given as multiples of the diameter. */
public final class StandardTools {
    private static final double INCH = 25.4;

    /** The number drills from 1 to 60 and the letter drills from A to Z, in ten-thousandths of an inch. */
    private static final int[] NUMBER_DRILLS = {
        2280, 2210, 2130, 2090, 2055, 2040, 2010, 1990, 1960, 1935, 1910, 1890, 1850, 1820, 1800, 1770, 1730, 1695,
        1660, 1610, 1590, 1570, 1540, 1520, 1495, 1470, 1440, 1405, 1360, 1285, 1200, 1160, 1130, 1110, 1100, 1065,
        1040, 1015, 995, 980, 960, 935, 890, 860, 820, 810, 785, 760, 730, 700, 670, 635, 595, 550, 520, 465, 430, 420,
        410, 400
    };

    private static final int[] LETTER_DRILLS = {
        2340, 2380, 2420, 2460, 2500, 2570, 2610, 2660, 2720, 2770, 2810, 2900, 2950, 3020, 3160, 3230, 3320, 3390,
        3480, 3580, 3680, 3770, 3860, 3970, 4040, 4130
    };

    /** Larger threads are milled or turned, in millimeters. */
    private static final double WIDEST_TAP = 26;

    private final List<Tool> tools = new ArrayList<>();

    private StandardTools() {}

    public static List<Tool> all() {
        StandardTools standard = new StandardTools();
        standard.mills();
        standard.drills();
        standard.holeFinishers();
        standard.taps();
        standard.formCutters();
        standard.latheTools();
        standard.add("WIRE", Tool.Kind.WIRE, 0.25, 300);
        standard.add("EDM", Tool.Kind.ELECTRODE, 0.2, 300);
        return standard.tools;
    }

    private static double[] sizes(double... sizes) {
        return sizes;
    }

    private void mills() {
        add("FM", Tool.Kind.FACE_MILL, 50, 40);
        for (double diameter : sizes(0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25)) {
            lengths("EM", Tool.Kind.END_MILL, diameter);
            if (diameter <= 16) lengths("BM", Tool.Kind.BALL_MILL, diameter);
        }
        for (double diameter : sizes(2, 3, 4, 6, 10, 16)) {
            for (double radius : sizes(0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4)) {
                if (3 * radius > diameter) continue;
                String name = Phrases.number(diameter) + "R" + Phrases.number(radius);
                tools.add(Tool.of("BN" + name, Tool.Kind.BULL_MILL, diameter, 4 * diameter)
                        .withCornerRadius(radius));
                tools.add(Tool.of("BNL" + name, Tool.Kind.BULL_MILL, diameter, 8 * diameter)
                        .withCornerRadius(radius));
            }
        }
        for (double diameter : sizes(1, 2, 3, 6, 10, 16)) {
            add("CML", Tool.Kind.CHAMFER_MILL, diameter, 10 * diameter);
            add("CM", Tool.Kind.CHAMFER_MILL, diameter, 5 * diameter);
            if (diameter == 10) continue;
            for (int angle : new int[] {60, 120}) {
                tools.add(tool("CM" + angle + "-", Tool.Kind.CHAMFER_MILL, diameter, 5 * diameter)
                        .withAngle(angle));
            }
        }
    }

    private void lengths(String prefix, Tool.Kind kind, double diameter) {
        add(prefix, kind, diameter, 4 * diameter);
        add(prefix + "L", kind, diameter, 8 * diameter);
        if (diameter <= 16) add(prefix + "X", kind, diameter, 15 * diameter);
    }

    private void drills() {
        for (int tenths = 3; tenths <= 320; tenths += tenths < 130 ? 1 : 5) {
            double diameter = tenths / 10.0;
            drill(Phrases.number(diameter), diameter);
            if (diameter >= 1 && diameter <= 20) {
                drill("DG" + Phrases.number(diameter), diameter, Math.min(100 * diameter, 600), 140);
            }
        }
        for (int sixtyFourths = 1; sixtyFourths <= 80; sixtyFourths += sixtyFourths < 64 ? 1 : 4) {
            drill(fraction(sixtyFourths), inches(sixtyFourths / 64.0));
        }
        for (int i = 0; i < NUMBER_DRILLS.length; i++) drill("#" + (i + 1), inches(NUMBER_DRILLS[i] / 1e4));
        for (int i = 0; i < LETTER_DRILLS.length; i++) drill("-" + (char) ('A' + i), inches(LETTER_DRILLS[i] / 1e4));
    }

    /** Jobber, carbide, long, flat-bottom and deep-hole drills. */
    private void drill(String size, double diameter) {
        drill("D" + size, diameter, Math.min(10 * diameter, 50 + 5 * diameter), 118);
        drill("DL" + size, diameter, Math.max(20 * diameter, 12), 118);
        if (diameter < 1) return;
        drill("DC" + size, diameter, 8 * diameter, 140);
        drill("DF" + size, diameter, 10 * diameter, 180);
        if (diameter > 20) return;
        drill("DFL" + size, diameter, 20 * diameter, 180);
        drill("DX" + size, diameter, 30 * diameter, 140);
    }

    private void drill(String id, double diameter, double reach, double angle) {
        tools.add(Tool.of(id, Tool.Kind.DRILL, diameter, rounded(reach)).withAngle(angle));
    }

    private void holeFinishers() {
        for (double diameter : sizes(3, 6, 10, 16)) {
            add("SD", Tool.Kind.SPOT_DRILL, diameter, 5 * diameter);
            add("SDL", Tool.Kind.SPOT_DRILL, diameter, 12 * diameter);
        }
        for (double diameter : sizes(6.5, 8, 10, 11, 15, 18, 20, 26)) {
            add("CB", Tool.Kind.COUNTERBORE, diameter, 5 * diameter);
        }
        for (int angle : new int[] {60, 82, 90, 100, 120}) {
            for (double diameter : sizes(4.3, 6.3, 8.3, 10.4, 12.4, 16.5, 20.5, 25, 40)) {
                tools.add(tool("CS" + angle + "-", Tool.Kind.COUNTERSINK, diameter, 50)
                        .withAngle(angle));
            }
        }
        for (int halves = 2; halves <= 40; halves += halves < 20 ? 1 : 2) {
            add("RM", Tool.Kind.REAMER, halves / 2.0, 15 + 4 * halves);
        }
        for (int sixtyFourths = 4; sixtyFourths <= 48; sixtyFourths += sixtyFourths < 32 ? 2 : 4) {
            double diameter = inches(sixtyFourths / 64.0);
            tools.add(Tool.of("RM" + fraction(sixtyFourths), Tool.Kind.REAMER, diameter, rounded(15 + 8 * diameter)));
        }
        for (double diameter : sizes(2, 3, 4, 6, 8, 12, 16, 25, 40, 60)) {
            add("BB", Tool.Kind.BORING_BAR, diameter, 7 * diameter);
        }
    }

    private void taps() {
        for (ThreadSize size : ThreadSize.standard()) {
            double major = Math.rint(1e4 * size.majorDiameter()) / 1e4;
            if (major > WIDEST_TAP) continue;
            tools.add(Tool.of(size.name().replace(" ", ""), Tool.Kind.TAP, major, rounded(20 + 6 * major))
                    .withPitch(Math.rint(1e4 * size.pitch()) / 1e4));
        }
        for (double diameter : sizes(1.2, 2.4, 4, 6, 10, 16, 25)) {
            add("TM", Tool.Kind.THREAD_MILL, diameter, 4 * diameter);
            add("TML", Tool.Kind.THREAD_MILL, diameter, 8 * diameter);
        }
    }

    private void formCutters() {
        for (double width : sizes(0.3, 0.5, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4)) {
            head("SAW", Tool.Kind.SLITTING_SAW, 32, width, 13, 60);
            head("SAW", Tool.Kind.SLITTING_SAW, 63, width, 24, 80);
            if (width >= 1) head("SAW", Tool.Kind.SLITTING_SAW, 125, width, 34, 100);
        }
        for (double diameter : sizes(4, 6, 8, 11, 16, 21, 25, 32, 40)) {
            double neck = rounded(0.42 * diameter);
            head("TS", Tool.Kind.T_SLOT_CUTTER, diameter, Math.rint(0.35 * diameter), neck, 10 + 3 * diameter);
            if (diameter > 4) {
                head("TS", Tool.Kind.T_SLOT_CUTTER, diameter, diameter < 20 ? 1 : 2, neck, 10 + 3 * diameter);
            }
        }
        for (double diameter : sizes(10, 13, 16, 19, 22, 25, 28, 32)) {
            for (double width : sizes(2, 3, 4, 5, 6, 8)) {
                if (3 * width <= diameter) {
                    head("WK", Tool.Kind.WOODRUFF_CUTTER, diameter, width, rounded(0.28 * diameter), 60);
                }
            }
        }
        for (double diameter : sizes(3, 6, 10, 16, 25, 40)) {
            for (int angle : new int[] {45, 60, 66, 70, 75}) {
                double height = rounded(diameter / 4 * Math.tan(Math.toRadians(angle)));
                tools.add(tool("DT" + angle + "-", Tool.Kind.DOVETAIL_CUTTER, diameter, 10 + 2 * diameter)
                        .withAngle(angle)
                        .withHead(height, diameter / 2));
            }
        }
        for (double diameter : sizes(2, 3, 6, 10)) add("LP", Tool.Kind.LOLLIPOP_MILL, diameter, 8 * diameter);
        for (double radius : sizes(0.2, 0.25, 0.3, 0.4, 0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6)) {
            tools.add(Tool.of("CR" + Phrases.number(radius), Tool.Kind.CORNER_ROUNDER, radius <= 1 ? 2 : 4, 40)
                    .withCornerRadius(radius));
        }
        add("EG", Tool.Kind.ENGRAVER, 3, 30);
    }

    private void head(String prefix, Tool.Kind kind, double diameter, double width, double neck, double reach) {
        String id = prefix + Phrases.number(diameter) + "x" + Phrases.number(width);
        tools.add(Tool.of(id, kind, diameter, reach).withHead(width, neck));
    }

    private void latheTools() {
        for (double nose : sizes(0.2, 0.4, 0.8, 1.6)) add("TT", Tool.Kind.TURNING_TOOL, nose, 400);
        for (double width : sizes(0.5, 1, 1.5, 2, 3, 4, 6)) add("GT", Tool.Kind.GROOVING_TOOL, width, 8 * width);
        add("PT", Tool.Kind.PARTING_TOOL, 2, 16);
        add("PT", Tool.Kind.PARTING_TOOL, 3, 35);
        add("TH", Tool.Kind.THREADING_TOOL, 6, 100);
        add("KN", Tool.Kind.KNURL, 8, 100);
    }

    /** Such as {@code 1/4in} or {@code 1-1/8in}. */
    private static String fraction(int sixtyFourths) {
        int rest = sixtyFourths % 64;
        if (rest == 0) return sixtyFourths / 64 + "in";
        int common = Integer.lowestOneBit(rest);
        return (sixtyFourths > 64 ? sixtyFourths / 64 + "-" : "") + rest / common + "/" + 64 / common + "in";
    }

    private static double inches(double inches) {
        return Math.rint(1e4 * INCH * inches) / 1e4;
    }

    private static double rounded(double length) {
        return Math.rint(10 * length) / 10;
    }

    private void add(String prefix, Tool.Kind kind, double diameter, double reach) {
        tools.add(tool(prefix, kind, diameter, reach));
    }

    private static Tool tool(String prefix, Tool.Kind kind, double diameter, double reach) {
        return Tool.of(prefix + Phrases.number(diameter), kind, diameter, rounded(reach));
    }
}
