package org.stillair.launch.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stillair.launch.casefile.TomlText;

/**
 * One mesh of a grid study.
 *
 * @param level the generator's level, or the place of a file in its list
 * @param file empty for a generated mesh
 */
public record Grid(double level, Optional<Path> file) {
    public static List<Grid> generated(List<Double> levels) {
        return levels.stream().map(level -> new Grid(level, Optional.empty())).toList();
    }

    public static List<Grid> read(List<Path> files) {
        return IntStream.range(0, files.size())
                .mapToObj(place -> new Grid(place, Optional.of(files.get(place))))
                .toList();
    }

    /** The level as tables and names show it: with no fraction unless it has one. */
    Number number() {
        if (level == Math.rint(level)) {
            return (long) level;
        }
        return level;
    }

    String override() {
        return file.map(path -> "mesh.file=" + TomlText.quoted(path.toString())).orElse("mesh.level=" + number());
    }

    Path folderIn(Path study) {
        return study.resolve("level" + number());
    }

    /** Each generated level halves the spacing. Of a file nothing is known but how many volumes fill the same space. */
    double spacing(double volumes, int dimension) {
        return file.isPresent() ? Math.pow(volumes, -1.0 / dimension) : Math.pow(2, -level);
    }
}
