package org.stillair.launch.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of comma-separated values that mean the same in every locale, and in a spreadsheet. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Csv() {}

    /** One line. Numbers keep every digit, and one that is not finite is left empty. */
    public static String row(Object... cells) {
        return Arrays.stream(cells).map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    /** The cells of each line that holds anything. A quoted cell may hold the separator, line breaks and doubled quotes. */
    public static List<List<String>> parse(String text, char separator) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : '\n';
            if (c == '"') {
                quoted = !quoted;
                if (quoted && at > 0 && text.charAt(at - 1) == '"') {
                    cell.append(c);
                }
            } else if ((quoted && at < text.length()) || (c != separator && c != '\n')) {
                cell.append(c);
            } else if (c == separator || !row.isEmpty() || !cell.isEmpty()) {
                row.add(cell.toString());
                cell.setLength(0);
                if (c == '\n') {
                    rows.add(row);
                    row = new ArrayList<>();
                }
            }
        }
        return rows;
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
