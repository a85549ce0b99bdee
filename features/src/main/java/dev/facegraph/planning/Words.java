package dev.facegraph.planning;

import dev.facegraph.report.internal.Numbers;
import java.util.Locale;

/** The bits of wording that the planner's names and messages share. */
final class Words {
    private static final int DECIMALS = 3;

    private Words() {}

    static String key(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String number(double value) {
        return Numbers.format(value, DECIMALS);
    }

    static String length(double millimeters) {
        return number(millimeters) + " mm";
    }

    static String diameter(double millimeters) {
        return "Ø" + length(millimeters);
    }

    /** Returns the value, or refuses it by name. */
    static double positive(String name, double value) {
        if (value > 0 && Double.isFinite(value)) return value;
        throw new IllegalArgumentException("the " + name + " must be above 0, not " + number(value));
    }
}
