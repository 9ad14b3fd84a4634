package org.stillair.launch.output;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Rows of comma-separated values that mean the same in every locale, and in a spreadsheet. */
final class Csv {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Csv() {}

    /** One line. Numbers keep every digit, and one that is not finite is left empty. */
    static String row(Object... cells) {
        return Arrays.stream(cells).map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "";
        }
        String text = value.toString();
        if (!text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0) {
            // Quotes alone do not stop a spreadsheet from running a formula; an apostrophe does.
            text = "'" + text;
        }
        boolean plain = text.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
        return plain ? text : "\"" + text.replace("\"", "\"\"") + "\"";
    }
}
