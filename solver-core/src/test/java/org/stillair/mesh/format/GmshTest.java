package org.stillair.mesh.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stillair.mesh.format.Samples.FLAT;
import static org.stillair.mesh.format.Samples.SOLID;
import static org.stillair.mesh.format.Samples.essence;
import static org.stillair.mesh.format.Samples.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshFile;

class GmshTest {
    /** A unit square. Line 17 is its first element. */
    private static final String SQUARE = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            1
            1 7 "wall #1, 50%"
            $EndPhysicalNames
            $Nodes
            4
            1 0 0 0
            2 1 0 0
            3 1 1 0
            4 0 1 0
            $EndNodes
            $Elements
            4
            1 15 2 0 1 1
            2 1 2 7 1 1 2
            3 2 2 9 1 1 2 3
            4 2 2 9 1 1 3 4
            $EndElements
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"2.2, text", "2.2, lb8", "2.2, b8", "4.1, text", "4.1, lb8l", "4.1, b8l"})
    void readsEveryCellTypeInEveryForm(String version, String form) throws IOException {
        for (Mesh mesh : List.of(FLAT, SOLID)) {
            byte[] bytes = Samples.gmsh(mesh, version, form);
            assertThat(essence(MeshFiles.read(save(folder, "a.msh", bytes)))).isEqualTo(essence(mesh));
            assertThat(essence(MeshFiles.read(save(folder, "a.msh.gz", Samples.gzip(bytes)))))
                    .isEqualTo(essence(mesh));
        }
    }

    @Test
    void facesInNoGroupMakeABoundaryThatIsPointedOut() {
        MeshFile file = read(SQUARE);
        assertThat(file.mesh().boundaries()).extracting(Mesh.Boundary::name).containsExactly("wall #1, 50%", "unnamed");
        assertThat(file.notes()).singleElement().asString().contains("hole", "3 faces", "(1, 0.5)");
    }

    @Test
    void aGroupInsideTheMeshIsDroppedAndPointedOut() {
        MeshFile file = read(SQUARE.replace("1 15 2 0 1 1", "1 1 2 8 2 1 3"));
        assertThat(essence(file.mesh())).isEqualTo(essence(read(SQUARE).mesh()));
        assertThat(file.notes().get(0)).contains("'physical-8'", "inside the mesh", "(0.5, 0.5)");
    }

    @Test
    void aCellOfTwoGroupsCountsOnce() {
        String twice = SQUARE.replace("1 15 2 0 1 1\n", "").replace("4 2 2", "3 2 2 10 1 1 2 3\n4 2 2");
        assertThat(essence(read(twice).mesh())).isEqualTo(essence(read(SQUARE).mesh()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.2 0 8          | 4 0 8            | :2: this is Gmsh's format 4.0, and only 2.2 and 4.1
            $MeshFormat      | (0 "Fluent")     | :1: this is a Fluent mesh
            3 2 2 9 1 1 2 3  | 3 9 2 9 1 1 2 3  | :19: element type 9 is not linear
            3 2 2 9 1 1 2 3  | 3 2 2 9 1 1 2 6  | :19: an element names node 6
            4 0 1 0          | 3 0 1 0          | : two nodes have the tag 3
            3 1 1 0          | 3 1 1 1          | : the file holds a surface but no volume cells
            1 15 2 0 1 1     | 1 1 2 8 1 1 2    | is listed twice, first in 'physical-8'
            $EndElements     | ''               | truncated
            """)
    void namesTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> read(SQUARE.replace(good, bad))).hasMessageContaining(message);
    }

    private MeshFile read(String text) {
        return Samples.load(save(folder, "square.msh", text));
    }
}
