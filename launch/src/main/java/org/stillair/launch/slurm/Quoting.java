package org.stillair.launch.slurm;

import java.util.List;
import java.util.stream.Collectors;
import org.stillair.input.InputException;

/** Keeps a user's text as text in a job script, which two programs read by different rules. */
final class Quoting {
    private static final String PLAIN = "[A-Za-z0-9_%+=:,./@-]+";

    private Quoting() {}

    /** Words for the shell. */
    static String shell(List<String> words) {
        return words.stream()
                .map(word -> word.matches(PLAIN) ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** A line for sbatch, which knows quotes and backslashes, but has no way to continue a line. */
    static String directive(String name, String value) {
        if (value.isEmpty() || value.chars().anyMatch(Character::isISOControl)) {
            throw new InputException("--" + name, "the value must be one line of text, and not empty");
        }
        String text = value.matches(PLAIN) ? value : '"' + value.replaceAll("[\"\\\\]", "\\\\$0") + '"';
        return "#SBATCH --" + name + "=" + text;
    }
}
