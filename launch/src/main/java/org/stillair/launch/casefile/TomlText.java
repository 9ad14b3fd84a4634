package org.stillair.launch.casefile;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Spells keys and strings so that TOML reads them back unchanged, whatever they contain. */
public final class TomlText {
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

    private TomlText() {}

    /** The library's own escaping would also hide accented letters, and write an apostrophe as TOML does not allow. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (Character.isISOControl(c)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }

    static String key(String key) {
        return BARE_KEY.matcher(key).matches() ? key : quoted(key);
    }

    /** The full name of a key in a table; the top level's own name is empty. */
    static String dotted(String table, String key) {
        return table.isEmpty() ? key(key) : table + "." + key(key);
    }
}
