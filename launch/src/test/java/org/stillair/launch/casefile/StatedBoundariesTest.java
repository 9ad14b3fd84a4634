package org.stillair.launch.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.setup.BoundaryKind;

/** Cases on a Plot3D grid of two blocks, one above the other, that meet along y = 0. */
class StatedBoundariesTest {
    private static final String CASE = """
            [mesh]
            file = "grid.p2dfmt"
            [flow]
            equations = "euler"
            mach = 0.5
            reynolds = 100
            """;

    private static final String MAP = """
            2
            1 2 2 1
            2 2 2 1
            tangency 1 5 1 1 1 2
            viscous_solid 1 6 1 1 1 2
            viscous_solid 2 5 1 1 1 2
            farfield_riem 2 6 1 1 1 2
            subsonic_inflow_pt 1 3 1 2 1 1
            subsonic_inflow_pt 2 3 1 2 1 1
            back_pressure 1 4 1 2 1 1
            back_pressure 2 4 1 2 1 1
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void saveGrid() throws IOException {
        Files.writeString(folder.resolve("grid.p2dfmt"), "2\n2 2 2 2\n0 1 0 1 -1 -1 0 0\n0 1 0 1 0 0 1 1\n");
    }

    @Test
    void kindsThatTheFileStatesNeedNoEntryButMayBeOverruled() throws IOException {
        Files.writeString(folder.resolve("grid.nmf"), MAP);
        Path file = Cases.save(folder, CASE);
        assertThat(Cases.load(file).boundaryTypes()).containsExactly("wall", "wall", "farfield", "inflow", "outflow");
        assertThat(Cases.load(file).flowCase().boundaries()).contains(BoundaryKind.Inflow.ofFreeStream(0.5));
        assertThat(Cases.load(file, "flow.equations=rans", "boundaries.FARFIELD_RIEM=symmetry")
                        .boundaryTypes())
                .containsExactly("slip-wall", "wall", "symmetry", "inflow", "outflow");
    }

    @Test
    void aMapMayHaveAnyName() throws IOException {
        Path map = Files.writeString(folder.resolve("walls.txt"), MAP);
        CaseFile caseFile = CaseFile.read(Cases.save(folder, CASE), List.of("mesh.map=" + map));
        assertThat(caseFile.loadMesh().mesh().nodeCount()).isEqualTo(8);
        assertThat(caseFile.meshSource().files()).contains(map);
    }

    @Test
    void withoutAMapFacesAreJoinedOnlyOnTheUsersWord() {
        Path file = Cases.save(folder, CASE);
        assertThatThrownBy(() -> Cases.load(file))
                .hasMessageContainingAll("test.toml:2:", "thin wall", "block1-jmax with block2-jmin at (0.5, 0)");
        assertThat(CaseFile.read(file, List.of("mesh.join=true"))
                        .loadMesh()
                        .mesh()
                        .nodeCount())
                .isEqualTo(6);
    }
}
