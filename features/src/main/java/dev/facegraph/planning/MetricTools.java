package dev.facegraph.planning;

import java.util.ArrayList;
import java.util.List;

/** The built-in tool library: round metric sizes, with reaches given as multiples of the diameter. */
final class MetricTools {
    static final ToolLibrary LIBRARY = ToolLibrary.of(new MetricTools().all());

    private final List<Tool> tools = new ArrayList<>();

    private List<Tool> all() {
        add("FM", Tool.Kind.FACE_MILL, 50, 40);
        for (double diameter : new double[] {0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25}) {
            mills("EM", Tool.Kind.END_MILL, diameter);
            if (diameter <= 16) mills("BM", Tool.Kind.BALL_MILL, diameter);
        }
        for (int tenths = 5; tenths <= 320; tenths += tenths < 130 ? 1 : 5) drills(tenths / 10.0);
        for (double diameter : new double[] {3, 6, 10, 16}) {
            add("SD", Tool.Kind.SPOT_DRILL, diameter, 5 * diameter);
            add("SDL", Tool.Kind.SPOT_DRILL, diameter, 12 * diameter);
            add("CM", Tool.Kind.CHAMFER_MILL, diameter, 5 * diameter);
        }
        for (double diameter : new double[] {6.5, 8, 10, 11, 15, 18, 20, 26}) {
            add("CB", Tool.Kind.COUNTERBORE, diameter, 5 * diameter);
        }
        for (int angle : new int[] {60, 82, 90, 100, 120}) {
            for (double diameter : new double[] {6.3, 10.4, 16.5, 25, 40}) {
                tools.add(tool("CS" + angle + "-", Tool.Kind.COUNTERSINK, diameter, 50)
                        .withAngle(angle));
            }
        }
        for (double diameter : new double[] {2, 3, 4, 6, 8, 12, 16, 25, 40, 60}) {
            add("BB", Tool.Kind.BORING_BAR, diameter, 7 * diameter);
        }
        for (double nose : new double[] {0.4, 0.8, 1.6}) add("TT", Tool.Kind.TURNING_TOOL, nose, 250);
        for (double width : new double[] {0.5, 1, 1.5, 2, 3, 4, 6}) {
            add("GT", Tool.Kind.GROOVING_TOOL, width, 8 * width);
        }
        return tools;
    }

    private void mills(String prefix, Tool.Kind kind, double diameter) {
        add(prefix, kind, diameter, 4 * diameter);
        add(prefix + "L", kind, diameter, 8 * diameter);
        if (diameter <= 16) add(prefix + "X", kind, diameter, 15 * diameter);
    }

    /** Jobber, carbide, long, deep-hole, gun and flat-bottom drills. */
    private void drills(double diameter) {
        add("D", Tool.Kind.DRILL, diameter, Math.min(10 * diameter, 50 + 5 * diameter));
        if (diameter < 1) return;
        drill("DC", diameter, 8, 140);
        drill("DL", diameter, 20, 118);
        drill("DF", diameter, 10, 180);
        if (diameter > 20) return;
        drill("DX", diameter, 30, 140);
        drill("DG", diameter, Math.min(100, 600 / diameter), 140);
    }

    private void drill(String prefix, double diameter, double diameters, double angle) {
        tools.add(tool(prefix, Tool.Kind.DRILL, diameter, diameters * diameter).withAngle(angle));
    }

    private void add(String prefix, Tool.Kind kind, double diameter, double reach) {
        tools.add(tool(prefix, kind, diameter, reach));
    }

    private static Tool tool(String prefix, Tool.Kind kind, double diameter, double reach) {
        return Tool.of(prefix + Words.number(diameter), kind, diameter, Math.rint(10 * reach) / 10);
    }
}
