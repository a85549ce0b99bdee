package dev.facegraph.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as reports show them: rounded, plain, without trailing zeros or a negative zero, in any locale. */
public final class Numbers {
    /** A nanometer, for lengths; the same number serves for angles, areas and volumes. */
    public static final int LENGTH_DECIMALS = 6;

    /** Enough for a direction to be right to a nanometer over a meter. */
    public static final int DIRECTION_DECIMALS = 9;

    private static final int SIGNIFICANT_DIGITS = 9;

    /** Up to here a double holds every integer. */
    private static final double EXACT = 0x1p53;

    /** For tables, in cubic millimeters. */
    public static final int VOLUME_DECIMALS = 3;

    private Numbers() {}

    /** Writes a volume that is added or removed. */
    public static String signed(double volume) {
        return (volume > 0 ? "+" : "") + format(volume, VOLUME_DECIMALS);
    }

    public static String format(double value, int decimals) {
        if (!Double.isFinite(value)) return Double.toString(value);
        long scale = 1;
        for (int i = 0; i < decimals; i++) scale *= 10;
        double scaled = Math.abs(value) * (double) scale;
        if (scaled >= EXACT) {
            return BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        long units = Math.round(scaled);
        StringBuilder text = new StringBuilder(value < 0 && units != 0 ? "-" : "").append(units / scale);
        long rest = units % scale;
        if (rest != 0) text.append('.');
        for (long place = scale / 10; rest != 0; place /= 10) {
            text.append((char) ('0' + rest / place));
            rest %= place;
        }
        return text.toString();
    }

    /** Returns a finite number to nine significant digits; below a millionth it has an exponent. */
    public static String significant(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(SIGNIFICANT_DIGITS)).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
    }

    /** Returns a count with its noun, as in {@code 1 face} and {@code 2 faces}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
