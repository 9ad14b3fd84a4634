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
public record Grid(int level, Optional<Path> file) {
    public static List<Grid> generated(List<Integer> levels) {
        return levels.stream().map(level -> new Grid(level, Optional.empty())).toList();
    }

    public static List<Grid> read(List<Path> files) {
        return IntStream.range(0, files.size())
                .mapToObj(place -> new Grid(place, Optional.of(files.get(place))))
                .toList();
    }

    String override() {
        return file.map(path -> "mesh.file=" + TomlText.quoted(path.toString())).orElse("mesh.level=" + level);
    }

    Path folderIn(Path study) {
        return study.resolve("level" + level);
    }

    /** Each generated level halves the spacing. Of a file nothing is known but how many volumes fill the same space. */
    double spacing(double volumes, int dimension) {
        return file.isPresent() ? Math.pow(volumes, -1.0 / dimension) : Math.scalb(1.0, -level);
    }
}
