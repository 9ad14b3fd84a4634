package org.stillair.launch.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.input.InputException;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.SharedFiles;
import org.stillair.mesh.Vector3;
import org.stillair.mesh.format.MeshFiles;

class MeshSectionTest {
    private static final Path SHIPPED = Path.of("..", "cases");
    private static final String FLOW = "[flow]\nequations = 'euler'\nmach = 0.5\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"naca0012.toml", "flat-plate.toml", "bump.toml", "onera-m6.toml", "high-lift.toml"})
    void eachShippedCaseGivesTheSameMeshAsSolved(String name) {
        CaseFile shipped = CaseFile.read(SHIPPED.resolve(name), List.of("mesh.level=-1"));
        CaseMesh loaded = shipped.loadMesh();
        Mesh again = load(Cases.save(folder, shipped.on(loaded).toml()));
        assertThat(again.points()).isEqualTo(loaded.mesh().points());
    }

    @Test
    void aWingIsRectangularAndUnsweptUnlessToldOtherwise() {
        Path file = Cases.save(
                folder, "mesh = { generate = 'wing', airfoil = 'naca0012', root-chord = 2, level = -1 }\n" + FLOW);
        assertThat(Cases.load(file).toml()).contains("span = 6.0", "tip-chord = 2.0", "sweep = 0.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            wing    | level = 5                               | mesh.level must be a number from -1 to 3
            wing    | sweep = 85                              | mesh.sweep must be an angle of at most 70
            wing    | tip-chord = 0                           | mesh.tip-chord must be a number above zero
            airfoil | span = 3                                | mesh.span is for a wing
            plate   | airfoil = 'naca0012'                    | mesh.airfoil is for an airfoil or a wing
            airfoil | airfoil = { upper = [0.2, 'x'] }        | mesh.airfoil.upper must be a finite number
            airfoil | airfoil = { uper = [0.2] }              | unknown key mesh.airfoil.uper; did you mean "upper"?
            airfoil | airfoil = { upper = [1], lower = [1] }  | mesh.airfoil: the first CST coefficient
            wing    | airfoil = ['naca0012', 'naca2412']      | mesh.airfoil must be one section for a wing
            wing    | coarse-levels = 'generated'             | mesh.coarse-levels must be "agglomerated" for a wing
            plate   | grid = 'hybrid'                         | mesh.grid is for an airfoil
            airfoil | airfoil = []                            | mesh.airfoil: an airfoil has from 1 to 20 elements
            airfoil | airfoil = [{ scale = 2 }]               | mesh.airfoil.section is missing
            airfoil | airfoil = { section = 'naca0012', scale = 0 }         | mesh.airfoil.scale must be a number from
            airfoil | airfoil = { section = 'naca0012', deflexion = 1 }     | unknown key mesh.airfoil.deflexion; did you
            airfoil | airfoil = { section = 'naca0012', name = 'a,b' }      | mesh.airfoil.name may hold only letters
            airfoil | airfoil = { section = 'naca0012', name = 'farfield' } | mesh.airfoil: two boundaries would be
            """)
    void refusesKeysThatDoNotFitTheGenerator(String generator, String line, String message) {
        Path file = Cases.save(folder, "[mesh]\ngenerate = '" + generator + "'\n" + line + "\n" + FLOW);
        assertThatThrownBy(() -> load(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ":3: " + message);
    }

    @Test
    void elementsAreNamedForTheirFilesOrCodesAndFilesKeepTheirCoordinates() throws IOException {
        Files.writeString(folder.resolve("front part.dat"), "-4 0\n-6 0.2\n-8 0\n-6 -0.2\n");
        Path file = Cases.save(folder, """
                [mesh]
                generate = 'airfoil'
                level = -2
                airfoil = ['front part.dat', 'naca0012', { section = 'naca0012', pivot = [2, 0], deflection = 180 }]
                """ + FLOW);
        Mesh mesh = load(file);
        assertThat(mesh.boundaries())
                .map(Mesh.Boundary::name)
                .containsExactly("front-part", "naca0012-2", "naca0012-3", "farfield");
        assertThat(wallNodes(mesh)).contains(new Vector3(-4, 0, 0), new Vector3(-8, 0, 0));
        assertThat(Arrays.stream(mesh.boundaries().get(2).faces().nodes()).mapToObj(mesh::middleOf))
                .allSatisfy(node -> assertThat(node.x()).isBetween(2.999, 4.001));
        assertThat(load(Cases.save(folder, Cases.load(file).toml())).points()).isEqualTo(mesh.points());
    }

    @Test
    void aLoneFileHasAChordOfOneOnEitherGrid() throws IOException {
        Files.writeString(folder.resolve("wide.dat"), "8 0\n6 0.2\n4 0\n6 -0.2\n8 0\n");
        for (String grid : List.of("c-grid", "hybrid")) {
            String keys =
                    "mesh = { generate = 'airfoil', airfoil = ['wide.dat'], level = -1, grid = '" + grid + "' }\n";
            Mesh mesh = load(Cases.save(folder, keys + FLOW));
            assertThat(mesh.boundaries().get(0).name()).isEqualTo("airfoil");
            var x = wallNodes(mesh).stream().mapToDouble(Vector3::x).summaryStatistics();
            assertThat(new double[] {x.getMin(), x.getMax()}).containsExactly(new double[] {0, 1}, within(1e-12));
        }
    }

    @Test
    void theShippedM6SectionPassesThroughThePublishedOrdinates() throws IOException {
        List<String> published = Files.readAllLines(SharedFiles.find("geometry/onera-m6-section.dat"));
        String text = Files.readString(SHIPPED.resolve("onera-m6.toml"));
        String section = "[mesh]\ngenerate = 'airfoil'\nlevel = 2\n" + text.substring(text.indexOf("[mesh.airfoil]"));
        List<Vector3> wall = wallNodes(load(Cases.save(folder, section)));
        double sharpenedChord = 1.00569;
        assertThat(published.stream().filter(row -> row.matches("\\d.*")))
                .hasSizeGreaterThan(50)
                .allSatisfy(row -> {
                    String[] words = row.split("\\s+", -1);
                    Vector3 point = new Vector3(Double.parseDouble(words[0]), Double.parseDouble(words[1]), 0)
                            .times(1 / sharpenedChord);
                    Vector3[] nearest = wall.stream()
                            .filter(node -> node.y() >= 0)
                            .sorted(Comparator.comparingDouble(
                                    node -> node.minus(point).length()))
                            .toArray(Vector3[]::new);
                    assertThat(point.minus(nearest[0])
                                    .cross(nearest[1].minus(nearest[0]).unit())
                                    .length())
                            .isLessThan(1.6e-4);
                });
    }

    @Test
    void theShippedM6WingHasTheExtentOfAnotherMeshOfIt() {
        List<Vector3> other = wallNodes(MeshFiles.read(SharedFiles.find("meshes/m6-rans-coarse.su2.gz")));
        List<Vector3> ours = wallNodes(load(SHIPPED.resolve("onera-m6.toml")));
        for (Vector3 direction :
                List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, -1), new Vector3(-1, 1, 0))) {
            assertThat(ours.stream().mapToDouble(direction::dot).max().orElseThrow())
                    .isCloseTo(other.stream().mapToDouble(direction::dot).max().orElseThrow(), within(1e-3));
        }
    }

    private static Mesh load(Path file) {
        return CaseFile.read(file, List.of()).loadMesh().mesh();
    }

    private static List<Vector3> wallNodes(Mesh mesh) {
        return Arrays.stream(mesh.boundaries().get(0).faces().nodes())
                .distinct()
                .mapToObj(mesh::middleOf)
                .toList();
    }
}
