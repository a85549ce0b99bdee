package dev.facegraph.report;

import dev.facegraph.report.internal.Numbers;

/** A unit in which lengths are shown to people. Later versions may add some. */
public enum LengthUnit {
    MILLIMETER("mm", 1, 3),
    INCH("in", 25.4, 4);

    private final String symbol;
    private final double millimeters;
    private final int decimals;

    LengthUnit(String symbol, double millimeters, int decimals) {
        this.symbol = symbol;
        this.millimeters = millimeters;
        this.decimals = decimals;
    }

    /** Returns {@code mm} or {@code in}. */
    public String symbol() {
        return symbol;
    }

    /** Returns a length in this unit, without its symbol, to as many decimals as a drawing would give. */
    public String format(double lengthInMillimeters) {
        return Numbers.format(lengthInMillimeters / millimeters, decimals);
    }

    /** Returns a volume in this unit, with its symbol. */
    public String formatVolume(double cubicMillimeters) {
        return Numbers.format(cubicMillimeters / Math.pow(millimeters, 3), decimals) + " " + symbol + "³";
    }

    /** Returns an area in this unit, with its symbol. */
    public String formatArea(double squareMillimeters) {
        return Numbers.format(squareMillimeters / (millimeters * millimeters), decimals - 1) + " " + symbol + "²";
    }
}
