package dev.facegraph.sheet.flat;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale. */
public final class Decimals {
    private Decimals() {}

    /** Rounded, without an exponent or trailing zeros. */
    public static String of(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
