package org.stillair.launch.casefile;

import java.nio.file.Path;
import java.util.Locale;
import org.stillair.input.InputException;

/**
 * Where the user wrote something.
 *
 * @param source a file's name, or the text of an option
 * @param line counted from 1; zero for a whole file or an option
 * @param folder what a relative path written there starts from
 */
record Origin(String source, int line, Path folder) {
    static Origin of(Path file) {
        return new Origin(file.toString(), 0, file.resolveSibling(""));
    }

    Origin at(int otherLine) {
        return new Origin(source, otherLine, folder);
    }

    boolean isConfiguration() {
        return source.toLowerCase(Locale.ROOT).endsWith(".cfg");
    }

    InputException fault(String cause) {
        return new InputException(source, line, cause);
    }
}
