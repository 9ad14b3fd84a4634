package org.stillair.launch.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as a page shows them, the same in every locale. One that is missing is a dash. */
final class Numbers {
    private static final String MISSING = "–";

    private Numbers() {}

    static String format(String pattern, double value) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        String zero = String.format(Locale.ROOT, pattern, 0.0);
        // What rounds to zero has no sign.
        return String.format(Locale.ROOT, pattern, Math.abs(value)).equals(zero)
                ? zero
                : String.format(Locale.ROOT, pattern, value);
    }

    /** Up to six digits, with no trailing zeros. */
    static String brief(double value) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return Math.abs(value) >= 1e6 ? rounded.toString().replace("E+", "e") : rounded.toPlainString();
    }

    /** The least of 1, 2 and 5 times a power of ten that divides a range into at most so many parts. */
    static double step(double range, int parts) {
        double least = range / parts;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        for (int multiple : new int[] {1, 2, 5}) {
            if (multiple * power >= least) {
                return multiple * power;
            }
        }
        return 10 * power;
    }

    /** In single precision, which is more than a chart can show, and with null for what JSON cannot say. */
    static List<@Nullable Float> json(double... values) {
        List<@Nullable Float> list = new ArrayList<>(values.length);
        for (double value : values) {
            list.add(Float.isFinite((float) value) ? Float.valueOf((float) value) : null);
        }
        return list;
    }
}
