package org.stillair.launch.casefile.su2;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stillair.input.InputException;
import org.stillair.input.TextFiles;

/** The options of an SU2 configuration file. It remembers which have been asked for, and so knows the rest. */
final class Configuration {
    private static final Pattern ASSIGNMENT = Pattern.compile("([A-Za-z]\\w*+)\\s*+=(.*)", Pattern.DOTALL);
    private static final Pattern COMMENT = Pattern.compile("%|^#|\\s#(\\s|$)");
    private static final Pattern BRACKETS = Pattern.compile("[\\s(){},]*+");

    private final String file;
    private final Map<String, Option> options = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    Configuration(Path path) {
        file = path.toString();
        List<String> lines =
                TextFiles.read(path).lines().map(Configuration::withoutComment).toList();
        int next = 0;
        while (next < lines.size()) {
            int line = next + 1;
            StringBuilder text = new StringBuilder(lines.get(next++));
            while (lines.get(next - 1).endsWith("\\") && next < lines.size()) {
                text.append(lines.get(next++));
            }
            // SU2 passes over a line of nothing but brackets, such as one that closes a long list.
            if (!BRACKETS.matcher(text).matches()) {
                add(text.toString(), line);
            }
        }
    }

    Optional<Option> find(String name) {
        used.add(name);
        return Optional.ofNullable(options.get(name));
    }

    Option require(String name, String advice) {
        return find(name).orElseThrow(() -> new InputException(file, name + " is missing: " + advice));
    }

    String word(String name, String fallback) {
        return find(name).map(Option::word).orElse(fallback);
    }

    double number(String name, double fallback) {
        return find(name).map(Option::number).orElse(fallback);
    }

    double positive(String name, double fallback) {
        return find(name).map(Option::positive).orElse(fallback);
    }

    /** The options that nothing has asked for, in the file's order. */
    List<Option> unused() {
        return options.values().stream()
                .filter(option -> !used.contains(option.name()))
                .toList();
    }

    private static String withoutComment(String line) {
        String text = line.replace('\u00a0', ' ').strip();
        return COMMENT.split(text, 2)[0].strip();
    }

    private void add(String text, int line) {
        Matcher assignment = ASSIGNMENT.matcher(text);
        if (!assignment.matches()) {
            throw new InputException(file, line, "expected NAME= value, or a comment that starts with %");
        }
        String name = assignment.group(1).toUpperCase(Locale.ROOT);
        String value = assignment
                .group(2)
                .replace('\\', name.endsWith("FILENAME") ? '/' : ' ')
                .strip();
        Option earlier = options.put(name, new Option(file, line, name, value));
        if (earlier != null) {
            throw new InputException(file, line, name + " is given a second time, after line " + earlier.line());
        }
    }
}
