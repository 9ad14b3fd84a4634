package org.stillair.launch.comparison;

import java.nio.file.Path;
import java.util.List;

/**
 * A file of reference data.
 *
 * @param label its name in a legend
 * @param columns names that replace the file's own, or none; a leading minus says that a column holds the negative
 */
public record Source(Path file, String label, List<String> columns) {
    /** A file that speaks for itself. */
    public static Source of(Path file) {
        return new Source(file, String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""), List.of());
    }

    /** Its zones, of which there is at least one. A fault is an {@code InputException} that names its line. */
    public List<Zone> read() {
        return new ReferenceFile(this).zones();
    }
}
