package org.stillair.launch.casefile.su2;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The case that matches an SU2 configuration.
 *
 * @param cautions where the case differs from what SU2 would solve
 * @param ignored the names of the options that have no part in it
 */
public record Translation(List<Key> keys, List<String> cautions, List<String> ignored) {
    /**
     * One key of the case.
     *
     * @param value a string, a number, a list of numbers, or a map of such
     * @param line that of the option which it comes from; zero for one of SU2's defaults
     */
    public record Key(String section, String name, Object value, int line) {}

    /** Whether the file is named as a configuration is. */
    public static boolean isConfiguration(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".cfg");
    }

    /** Reads a configuration, and refuses one that needs physics that we lack. */
    public static Translation of(Path file) {
        return new Translator(file).translate();
    }
}
