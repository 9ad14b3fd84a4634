package org.stillair.input;

import java.util.ArrayList;
import java.util.List;

/** Splits the text of a table into its cells. */
public final class CsvText {
    private CsvText() {}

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
}
