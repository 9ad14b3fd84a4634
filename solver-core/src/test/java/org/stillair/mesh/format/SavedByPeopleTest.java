package org.stillair.mesh.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.stillair.mesh.format.Samples.SOLID;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Su2Text;

/** A text file gives the same mesh however an editor, Windows or Fortran has spelt it. */
class SavedByPeopleTest {
    @TempDir
    Path folder;

    static Stream<Arguments> spellings() {
        return Stream.of(
                spelling("CRLF", UTF_8, text -> text.replace("\n", "\r\n")),
                spelling("a byte-order mark", UTF_8, text -> "\ufeff" + text),
                spelling("UTF-16", UTF_16, text -> text.replace("\n", "\r\n")),
                spelling("UTF-16 without a mark", Charset.forName("UTF-16LE"), text -> text),
                spelling("blank lines", UTF_8, text -> "\n" + text.replace("\n", " \n\n")),
                spelling("comments", ISO_8859_1, text -> "# at 5\u00b0\n" + text.replace("\n", "\n# 1 2\n")),
                spelling("a title", UTF_8, text -> "Made for the wind tunnel\n" + text),
                spelling("tabs", UTF_8, text -> text.replaceAll(" (?=[-\\d])", "\t")),
                spelling("no last line end", UTF_8, String::strip),
                spelling("D exponents", UTF_8, text -> text.replaceAll("(\\d\\.\\d+)(?=\\s)", "$1D+00")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("spellings")
    void theMeshIsTheSame(String name, Function<String, byte[]> spelling) {
        Map<String, byte[]> files = Map.of(
                "old.msh", Samples.gmsh(SOLID, "2.2", "text"),
                "new.msh", Samples.gmsh(SOLID, "4.1", "text"),
                "box.ugrid", Samples.ugrid(SOLID, "text"),
                "box.mapbc", Samples.mapbc(SOLID, 1, 2, 3, 4000, 5000, 6661).getBytes(UTF_8),
                "plate.p2dfmt", Samples.plot3d("text", Samples.THIN_WALL, 2, true, false),
                "plate.nmf", Samples.THIN_WALL_MAP.getBytes(UTF_8));
        files.forEach((file, bytes) -> Samples.save(folder, file, bytes));
        List<?> clean = readAll();
        files.forEach((file, bytes) -> Samples.save(folder, file, spelling.apply(new String(bytes, UTF_8))));
        assertThat(readAll()).as(name).isEqualTo(clean);
    }

    @Test
    void gmshsSectionsMayComeInAnyOrder() {
        List<String> sections =
                Arrays.asList(new String(Samples.gmsh(SOLID, "4.1", "text"), UTF_8).split("(?=\\$(?!End))"));
        Collections.reverse(sections);
        Mesh mesh = MeshFiles.read(Samples.save(folder, "a.msh", String.join("", sections)));
        assertThat(Samples.essence(mesh)).isEqualTo(Samples.essence(SOLID));
    }

    private List<?> readAll() {
        return Stream.of("old.msh", "new.msh", "box.ugrid", "plate.p2dfmt")
                .map(name -> Samples.load(folder.resolve(name)))
                .map(file -> Su2Text.of(file.mesh()) + file.roles())
                .toList();
    }

    private static Arguments spelling(String name, Charset encoding, UnaryOperator<String> change) {
        return arguments(name, change.andThen(text -> text.getBytes(encoding)));
    }
}
