package dev.facegraph.io.step.exchange;

import java.nio.charset.StandardCharsets;

/** Parses decimal numbers straight from bytes, to the nearest double. */
public final class Reals {
    private static final long MOST_MANTISSA = 100_000_000_000_000_000L;
    private static final long EXACT_MANTISSA = 1L << 53;
    private static final int MOST_EXACT_POWER = 22;
    private static final int MOST_EXPONENT = 100_000;
    private static final double SPLITTER = 0x1p27 + 1;

    /** A generous bound on the relative error of a quotient of two double-doubles. */
    private static final double QUOTIENT_ERROR = 0x1p-90;

    /** Powers of ten, each the exact sum of a high and a low double. */
    private static final double[] POWER_HIGH = new double[2 * MOST_EXACT_POWER + 1];

    private static final double[] POWER_LOW = new double[POWER_HIGH.length];

    static {
        POWER_HIGH[0] = 1;
        for (int i = 1; i < POWER_HIGH.length; i++) {
            double left = i <= MOST_EXACT_POWER ? 10 : POWER_HIGH[MOST_EXACT_POWER];
            double right = POWER_HIGH[i <= MOST_EXACT_POWER ? i - 1 : i - MOST_EXACT_POWER];
            POWER_HIGH[i] = left * right;
            POWER_LOW[i] = productError(left, right);
        }
    }

    private Reals() {}

    /** Returns NaN unless a number starts at {@code from} and is all there is before a comma or closing bracket. */
    public static double parse(byte[] text, int from) {
        int i = from;
        boolean negative = Syntax.at(text, i) == '-';
        if (negative || Syntax.at(text, i) == '+') i++;
        long mantissa = 0;
        int exponent = 0;
        boolean digits = false;
        boolean fraction = false;
        boolean dropped = false;
        for (; i < text.length; i++) {
            int c = text[i];
            if (c >= '0' && c <= '9') {
                digits = true;
                if (mantissa < MOST_MANTISSA) {
                    mantissa = mantissa * 10 + c - '0';
                    if (fraction) exponent--;
                } else {
                    dropped |= c != '0';
                    if (!fraction) exponent++;
                }
            } else if (c == '.' && !fraction) {
                fraction = true;
            } else if (!Syntax.isLineEnd(c)) {
                break;
            }
        }
        if ((Syntax.at(text, i) | 0x20) == 'e') {
            int sign = Syntax.skipBlank(text, i + 1);
            int first = Syntax.at(text, sign) == '-' || Syntax.at(text, sign) == '+' ? sign + 1 : sign;
            i = Syntax.skipLabel(text, first);
            long power = Syntax.label(text, first, i);
            if (power < 0) return Double.NaN;
            exponent += (int) Math.min(power, MOST_EXPONENT) * (text[sign] == '-' ? -1 : 1);
        }
        int next = Syntax.at(text, Syntax.skipBlank(text, i));
        if (!digits || (next != ',' && next != ')')) return Double.NaN;
        double value = quickly(mantissa, exponent, dropped);
        return Double.isNaN(value) ? slowly(text, from, i) : negative ? -value : value;
    }

    /** Returns NaN where the rounding is too close to call. */
    private static double quickly(long mantissa, int exponent, boolean dropped) {
        if (mantissa == 0) return 0;
        if (mantissa <= EXACT_MANTISSA && Math.abs(exponent) <= MOST_EXACT_POWER) {
            return exponent < 0 ? mantissa / POWER_HIGH[-exponent] : mantissa * POWER_HIGH[exponent];
        }
        if (exponent > 0 || -exponent >= POWER_HIGH.length) return Double.NaN;
        double high = (double) mantissa;
        double low = (double) (mantissa - (long) high);
        double divisor = POWER_HIGH[-exponent];
        double quotient = high / divisor;
        double remainder =
                high - quotient * divisor - productError(quotient, divisor) + low - quotient * POWER_LOW[-exponent];
        double slack = quotient * QUOTIENT_ERROR;
        double least = quotient + (remainder / divisor - slack);
        double most = quotient + ((remainder + (dropped ? 1 : 0)) / divisor + slack);
        return least == most ? least : Double.NaN;
    }

    /** What rounding drops from a product, by Dekker's splitting. */
    private static double productError(double a, double b) {
        double aHigh = SPLITTER * a - (SPLITTER * a - a);
        double bHigh = SPLITTER * b - (SPLITTER * b - b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    private static double slowly(byte[] text, int from, int to) {
        String number = new String(text, from, to - from, StandardCharsets.ISO_8859_1);
        try {
            return Double.parseDouble(number.replace("\r", "").replace("\n", ""));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
