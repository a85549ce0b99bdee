package dev.facegraph.planning.table;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Stock;
import dev.facegraph.report.internal.Numbers;
import java.util.Locale;

/** The bits of wording that the planner's names and messages share. */
public final class Phrases {
    private static final int DECIMALS = 3;

    private Phrases() {}

    public static String key(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String number(double value) {
        return Numbers.format(value, DECIMALS);
    }

    public static String length(double millimeters) {
        return number(millimeters) + " mm";
    }

    public static String diameter(double millimeters) {
        return "Ø" + length(millimeters);
    }

    /** Such as {@code bar of Ø40 × 150 mm}. */
    public static String stock(Stock.Shape shape, Vec3 size) {
        String section =
                switch (shape) {
                    case BAR, TUBE -> "Ø";
                    case HEXAGON -> "";
                    default -> number(size.x()) + " × ";
                };
        return shape.key() + " of " + section + number(size.y()) + " × " + length(size.z());
    }

    /** Returns the value if it is 0 or more, or refuses it by name. */
    public static double notNegative(String name, double value) {
        if (value >= 0 && Double.isFinite(value)) return value;
        throw new IllegalArgumentException("the " + name + " must be 0 or more, not " + number(value));
    }

    /** Returns the value if it is above 0, or refuses it by name. */
    public static double positive(String name, double value) {
        if (value > 0 && Double.isFinite(value)) return value;
        throw new IllegalArgumentException("the " + name + " must be above 0, not " + number(value));
    }
}
