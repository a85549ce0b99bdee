package dev.facegraph.planning.table;

import java.util.Arrays;
import java.util.Optional;

/** A unit that a heading, a cell or a column of units names. */
public enum Unit {
    MILLIMETER(1, "mm millimeter millimeters millimetre millimetres metric mmtooth mmz"),
    INCH(25.4, "in inch inches imperial ipt intooth"),
    METERS_A_MINUTE(1, "mmin smm"),
    FEET_A_MINUTE(0.3048, "sfm ftmin fpm"),
    DEGREE(1, "deg degree degrees"),
    GRAMS_A_CUBIC_CENTIMETER(1, "gcm3 gcc kgdm3"),
    KILOGRAMS_A_CUBIC_METER(0.001, "kgm3"),
    POUNDS_A_CUBIC_INCH(27.679905, "lbin3"),
    A_KILOGRAM(1, "kg perkg"),
    A_POUND(1 / 0.45359237, "lb perlb");

    private final double scale;
    private final String spellings;

    Unit(double scale, String spellings) {
        this.scale = scale;
        this.spellings = " " + spellings + " ";
    }

    /** Returns what a value in this unit is multiplied by to be in the planner's unit. */
    public double scale() {
        return scale;
    }

    static Optional<Unit> named(String text) {
        if (text.equals("\"") || text.equals("″") || text.equals("”")) return Optional.of(INCH);
        if (text.equals("°")) return Optional.of(DEGREE);
        String word = " " + TableRow.plain(text) + " ";
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.contains(word))
                .findFirst();
    }

    /** Returns the unit of a heading that is a name and then a unit, such as {@code Diameter (in)}. */
    static Optional<Unit> of(String heading, String name) {
        String plain = TableRow.plain(heading);
        return plain.startsWith(name) ? named(plain.substring(name.length())) : Optional.empty();
    }
}
