package org.stillair.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.stillair.mesh.Su2Text.SAMPLE;
import static org.stillair.mesh.format.Samples.gzip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.input.InputException;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshQuality;
import org.stillair.mesh.Su2Text;
import org.stillair.mesh.format.su2.Su2Writer;

class Su2FormatTest {
    @TempDir
    Path folder;

    @Test
    void readsNodesCellsAndBoundaries() throws IOException {
        Mesh mesh = read(SAMPLE);
        assertThat(mesh.dimension()).isEqualTo(2);
        assertThat(mesh.points()).containsExactly(0, 0, 0, 1, 0, 0, 2.5, 0, 0, 0, 1, 0, 1, 1, 0, 2.5, 1, 0);
        assertThat(mesh.cells().types()).containsExactly(CellType.QUADRILATERAL, CellType.TRIANGLE, CellType.TRIANGLE);
        assertThat(mesh.cells().nodes()).containsExactly(0, 1, 4, 3, 1, 2, 5, 1, 5, 4);
        assertThat(mesh.boundaries()).extracting(Mesh.Boundary::name).containsExactly("lower wall", "outer");
        assertThat(mesh.boundaries().get(0).faces().nodes()).containsExactly(0, 1, 1, 2);
    }

    @Test
    void whatIsWrittenReadsBackExactly() throws IOException {
        for (Mesh mesh : List.of(Samples.FLAT, Samples.SOLID)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Su2Writer.write(mesh, bytes);
            assertThat(Su2Text.of(read("mesh.su2", bytes.toByteArray()))).isEqualTo(Su2Text.of(mesh));
        }
    }

    static Stream<Arguments> spellings() {
        int nodes = SAMPLE.indexOf("NPOIN");
        return Stream.of(
                arguments("CRLF", SAMPLE.replace("\n", "\r\n")),
                arguments("bare CR", SAMPLE.replace('\n', '\r')),
                arguments("no last line end", SAMPLE.strip()),
                arguments("blank lines", SAMPLE.replace("\n", "\n \n\n")),
                arguments("comments", "% NDIME= 3\n" + SAMPLE.replace("\n", " % a=1\n# note\n")),
                arguments("a title", "Written by a mesher\n" + SAMPLE),
                arguments("tabs", SAMPLE.replaceAll(" (?=\\d)", "\t").replace("\n", "\t\n\t")),
                arguments("tight keywords", SAMPLE.replace("= ", "=")),
                arguments("loose keywords", SAMPLE.replace("= ", " = ")),
                arguments("lower case", SAMPLE.toLowerCase(Locale.ROOT)),
                arguments("Fortran", SAMPLE.replace("2.5e0", "+.25D+01").replace("1.0 ", "1. ")),
                arguments("section order", SAMPLE.substring(nodes) + SAMPLE.substring(0, nodes)),
                arguments("index columns", SAMPLE.replaceAll("(?m)^(\\d.*)$", "$1 7")),
                arguments("z column", SAMPLE.replaceAll("(?m)(\\.0)$", "$1 0.5 3")),
                arguments("two node counts", SAMPLE.replace("NPOIN= 6", "NPOIN= 6 6")),
                arguments("unused node", SAMPLE.replace("NPOIN= 6", "NPOIN= 7").replace("NMARK", "9 9\nNMARK")),
                arguments("winding", SAMPLE.replace("5 1 2 5", "5 1 5 2").replace("3 4 3\n3", "3 3 4\n3")),
                arguments("quoted name", SAMPLE.replace("lower wall", "\"lower wall\"")),
                arguments("one zone", "NZONE= 1\nIZONE= 1\n" + SAMPLE),
                arguments(
                        "extra sections", SAMPLE + "NPERIODIC= 1\n0 0 0\nFFD_TAG= box\nFFD_CORNER_POINTS= 1\n-1 2\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("spellings")
    void readsTheSameMeshHoweverItIsSpelt(String spelling, String text) throws IOException {
        assertThat(Su2Text.of(read(text))).as(spelling).isEqualTo(Su2Text.of(read(SAMPLE)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsALargeFileInAnyEncodingGzippedOrNot(String encoding) throws IOException {
        String text = Su2Text.of(Boxes.mixed(3, 13, 0.3, 1)).replace("xmin", "Fl\u00fcgel");
        for (String mark : new String[] {"", "\ufeff"}) {
            byte[] bytes = (mark + text.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
            assertThat(Su2Text.of(read("mesh.su2", bytes))).isEqualTo(text);
            assertThat(Su2Text.of(read("MESH.SU2.GZ", gzip(bytes)))).isEqualTo(text);
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("NDIME= 2", "NDIME= 4", ":1: NDIME must be 2 or 3"),
                arguments("NDIME= 2", "", ": no line says NDIME="),
                arguments("NDIME= 2", "NDIME= 3", ":7: the line ends before a finite z coordinate"),
                arguments("NDIME= 2", "NZONE= 2\nNDIME= 2", ":1: the file has several zones"),
                arguments("NMARK= 2", "NPOIN= 0", ":13: NPOIN= appears a second time"),
                arguments("NELEM= 3", "NELEM= 2", ":5: NELEM= on line 2 promises 2 cells, but more follow"),
                arguments("NELEM= 3", "NELEM= 99999999", ":2: NELEM= on line 2 promises 99999999 cells, but the file"),
                arguments("NELEM= 3", "NELEM= 4", ":6: NELEM= on line 2 promises 4 cells, but the next section"),
                arguments("NPOIN= 6", "NPOIN= 2000000000", ":6: NPOIN= promises 2000000000 nodes; the limit is"),
                arguments("NPOIN= 6", "NPOIN= 99999999999", ":6: '99999999999' is too large"),
                arguments("NMARK= 2", "NMARK= 3", ":23: the file is truncated: NMARK= on line 13 promises 3"),
                arguments("NMARK= 2", "NMARK= 1", ":18: this boundary is not among those that NMARK= counts"),
                arguments("= outer", "=", ":18: the boundary has no name"),
                arguments("5 1 2 5", "22 1 2 5", ":4: unknown element type 22"),
                arguments("5 1 2 5", "5 1 2", ":4: the line ends before a node number"),
                arguments("5 1 2 5", "5 1 -2 5", ":4: expected a node number but found '-2'"),
                arguments("5 1 2 5", "5 1 2 6", ":4: the triangle names node 6, but the mesh has 6 nodes"),
                arguments("5 1 2 5", "5 1 1 4", ":4: the triangle at (1, 0.333333) names node 1 twice"),
                arguments("5 1 2 5", "10 1 2 5 4", ":4: the tetrahedron at (1.75, 0.5) is 3D, but must be 2D"),
                arguments("NELEM= 3", "NELEM= 4\n5 1 2 5", ":6: the triangle at (1.5, 0.666667) has a face that two"),
                arguments("1.0 1.0", "1.0 NaN", ":11: expected a finite y coordinate but found 'NaN'"),
                arguments("1.0 1.0", "1e999 1.0", ":11: expected a finite x coordinate but found '1e999'"),
                arguments("1.0 1.0", "1,0 1,0", ":11: expected a finite x coordinate but found '1,0'"),
                arguments("2.5e0 0.0", "0.7 0.4", ":4: the triangle at (1.4, 0.466667) has negative volume"),
                arguments("2.5e0 0.0", "1.75 0.5", ":4: the triangle at (1.75, 0.5) has zero volume"),
                arguments("3 1 2\n", "3 0 2\n", ":17: the face of boundary 'lower wall' at (1.25, 0) matches no cell"),
                arguments("3 1 2\n", "3 1 4\n", ":17: the face of boundary 'lower wall' at (1, 0.5) lies inside"),
                arguments("3 2 5\n", "3 2 1\n", ":20: the face of boundary 'outer' at (1.75, 0) is listed twice"),
                arguments(
                        "= 4\n3 2 5",
                        "= 3",
                        ":4: the triangle at (2, 0.333333) borders a hole in the boundary: its"
                                + " face at (2.5, 0.5)"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("faults")
    void namesTheFileTheLineAndTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> read(SAMPLE.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("mesh.su2") + message);
    }

    @Test
    void refusesWhatIsNoMeshFile() throws IOException {
        Path directory = Files.createDirectory(folder.resolve("folder.su2"));
        assertThatThrownBy(() -> MeshFiles.read(folder.resolve("absent.su2")))
                .hasMessageEndingWith("absent.su2: no such file");
        assertThatThrownBy(() -> MeshFiles.read(directory)).hasMessageContaining("a folder");
        assertThatThrownBy(() -> read("")).hasMessageEndingWith("the file is empty");
        assertThatThrownBy(() -> read("x".repeat(1 << 20))).hasMessageContaining("is this a text file?");
        assertThatThrownBy(() -> read("mesh.stl", new byte[1])).hasMessageContaining("unknown mesh format");
    }

    @Test
    void saysThatAFileIsTruncatedWhereverItIsCut() throws IOException {
        byte[] plain = SAMPLE.getBytes(UTF_8);
        for (byte[] whole : new byte[][] {Arrays.copyOf(plain, plain.length - 1), gzip(plain)}) {
            for (int length = "NDIME=".length(); length < whole.length; length++) {
                byte[] part = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> read("mesh.su2", part))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("truncated");
            }
        }
    }

    @Test
    void damageGivesASoundMeshOrAClearError() throws IOException {
        Random random = new Random(6);
        byte[] likely = "0123456789 \n-.eD=%N".getBytes(UTF_8);
        byte[] solid = Su2Text.of(Boxes.mixed(3, 2, 0.2, 1)).getBytes(UTF_8);
        byte[][] samples = {SAMPLE.getBytes(UTF_8), solid, gzip(solid)};
        for (int trial = 0; trial < 3000; trial++) {
            byte[] bytes = samples[trial % samples.length].clone();
            for (int change = random.nextInt(3); change >= 0; change--) {
                byte value = random.nextInt(4) > 0 ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
                bytes[random.nextInt(bytes.length)] = value;
            }
            try {
                assertThat(MeshQuality.of(read("mesh.su2", bytes))
                                .smallestCell()
                                .value())
                        .isPositive();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(folder.resolve("mesh.su2") + ":");
            }
        }
    }

    private Mesh read(String text) throws IOException {
        return read("mesh.su2", text.getBytes(UTF_8));
    }

    private Mesh read(String name, byte[] bytes) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        return MeshFiles.read(Files.write(folder.resolve(name), bytes));
    }
}
