package org.stillair.launch.casefile;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses a case file. Beyond TOML it takes the numbers and blanks that Fortran and pasted text bring. */
final class TomlSyntax {
    /** Strings and comments, which stay as they are; and a decimal number in the place of a value. */
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'[^'\n]*+'|#.*+"
                    + "|([=,\\[]\\s*+[-+]?+)(?=\\.?\\d)(\\d*+)(\\.\\d*+)?+"
                    + "(?:[dDeE]([-+]?+\\d++))?+(?=\\h*+(?:[,\\]}#]|$))|\\u00a0",
            Pattern.MULTILINE);

    /** The depth at which the parser, which recurses, is still safe. No case needs more than three. */
    private static final int DEEPEST = 50;

    private TomlSyntax() {}

    static Entry parse(String text, Origin origin) {
        requireShallow(text, origin);
        TomlParseResult parsed = strictly(text, origin);
        if (parsed.hasErrors()) {
            parsed = strictly(TOKEN.matcher(text).replaceAll(token -> Matcher.quoteReplacement(strict(token))), origin);
        }
        if (parsed.hasErrors()) {
            TomlParseError error = parsed.errors().get(0);
            int line = error.position().line();
            String shown = text.lines().skip(line - 1L).findFirst().orElse("").strip();
            throw origin.at(line).fault("this is not valid TOML" + advice(shown) + ": " + error.getMessage());
        }
        return Entry.of("", parsed, origin);
    }

    /** The library lists most faults, but throws at an escape that is cut short. */
    private static TomlParseResult strictly(String text, Origin origin) {
        try {
            return Toml.parse(text);
        } catch (RuntimeException | AssertionError e) {
            throw origin.fault("this is not valid TOML; look for a stray backslash or quote");
        }
    }

    private static void requireShallow(String text, Origin origin) {
        int depth = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            depth = c == '[' || c == '{' ? depth + 1 : c == ']' || c == '}' ? Math.max(0, depth - 1) : depth;
            if (depth > DEEPEST) {
                throw origin.fault("over " + DEEPEST + " brackets are open at once; is this a case file?");
            }
        }
    }

    /** Spells .5, 5. and 6.5D6 as TOML does. */
    private static String strict(MatchResult token) {
        if (token.group(1) == null) {
            return token.group().equals("\u00a0") ? " " : token.group();
        }
        String fraction = Objects.requireNonNullElse(token.group(3), "");
        return token.group(1)
                + (token.group(2).isEmpty() ? "0" : token.group(2))
                + (fraction.equals(".") ? ".0" : fraction)
                + (token.group(4) == null ? "" : "e" + token.group(4));
    }

    private static String advice(String line) {
        if (line.matches("[^=#]+=\\s*[-+]?\\d+,\\d.*")) {
            return " (write a decimal point, and no commas within a number)";
        } else if (line.matches("[^#]*[\u2018\u2019\u201c\u201d].*")) {
            return " (quotes must be straight, not curly)";
        } else if (line.matches("[^=#]+=\\s*\".*\\\\.*")) {
            return " (write a path with forward slashes)";
        } else if (line.matches("([%!;]|//).*")) {
            return " (a comment starts with #)";
        } else if (line.matches("[\\w-]+ +[\\w-][\\w -]*=.*")) {
            return " (a name with spaces needs quotes)";
        }
        return line.matches("[^=#]+=\\s*[A-Za-z./].*") ? " (words and paths need quotes)" : "";
    }
}
