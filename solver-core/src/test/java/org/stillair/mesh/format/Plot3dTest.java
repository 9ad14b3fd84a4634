package org.stillair.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.mesh.format.Samples.THIN_WALL;
import static org.stillair.mesh.format.Samples.THIN_WALL_MAP;
import static org.stillair.mesh.format.Samples.block;
import static org.stillair.mesh.format.Samples.plot3d;
import static org.stillair.mesh.format.Samples.save;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.mesh.BoundaryRole;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshFile;
import org.stillair.mesh.MeshQuality;
import org.stillair.mesh.Vector3;
import org.stillair.mesh.blocks.Block;

class Plot3dTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"text", "b8", "lb8", "b4", "lb4", "r8", "lr8", "r4", "lr4"})
    void tellsEveryLayoutFromTheFileAlone(String form) {
        for (int variant = 0; variant < 8; variant++) {
            int coordinates = 2 + variant % 2;
            Block box = block(4, 3, coordinates == 2 ? 1 : 4, at -> new Vector3(at.x() + 1, 2 * at.y(), 0.5 * at.z()));
            Mesh mesh = read(plot3d(form, List.of(box), coordinates, (variant & 2) > 0, (variant & 4) > 0))
                    .mesh();
            assertThat(mesh.points()).isEqualTo(box.points());
            assertThat(MeshQuality.of(mesh).volume()).isCloseTo(coordinates == 2 ? 12 : 18, within(1e-12));
            assertThat(mesh.boundaries()).hasSize(2 * coordinates);
        }
    }

    @Test
    void aThinWallKeepsBothOfItsSides() {
        save(folder, "grid.nmf", THIN_WALL_MAP);
        MeshFile file = read(plot3d("r8", THIN_WALL, 2, true, false));
        // Of the five points on the seam, only the middle one has wall on both sides of it.
        assertThat(file.mesh().nodeCount()).isEqualTo(30 - 4);
        assertThat(file.mesh().boundaries().get(0).faces().count()).isEqualTo(4);
        assertThat(file.guessedJoins()).isEmpty();
        assertThat(file.roles())
                .containsOnly(
                        entry("viscous_solid", BoundaryRole.WALL),
                        entry("farfield_riem", BoundaryRole.FARFIELD),
                        entry("subsonic_inflow_pt", BoundaryRole.INFLOW));
    }

    @Test
    void withoutAMapEachJoinIsOwnedUpTo() {
        MeshFile file = read(plot3d("text", THIN_WALL, 2, true, false));
        assertThat(file.mesh().nodeCount()).isEqualTo(25);
        assertThat(file.guessedJoins()).containsExactly("block1-jmax with block2-jmin at (0.5, 0)");
    }

    @Test
    void blocksJoinWhicheverWayTheyAreIndexedAndDespiteRoundOff() {
        Random random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            int turn = random.nextInt(3);
            int sign = random.nextBoolean() ? 1 : -1;
            Block other = block(
                    4,
                    4,
                    4,
                    at -> new Vector3(
                            3 + at.component(turn) + 1e-9 * random.nextGaussian(),
                            1.5 + sign * (at.component((turn + 1) % 3) - 1.5),
                            at.component((turn + 2) % 3)));
            Mesh mesh = read(plot3d("lb8", List.of(block(4, 4, 4, at -> at), other), 3, true, false))
                    .mesh();
            assertThat(mesh.nodeCount()).isEqualTo(7 * 4 * 4);
        }
    }

    @Test
    void cellsOnAnAxisBecomePrismsAndThoseAtACentrePyramids() {
        Block cylinder = block(3, 9, 2, at -> polar(at.x(), at.y() * Math.PI / 4, at.z()));
        MeshQuality quality = MeshQuality.of(
                read(plot3d("text", List.of(cylinder), 3, true, false)).mesh());
        assertThat(quality.cellCounts()).containsOnly(entry(CellType.PRISM, 8), entry(CellType.HEXAHEDRON, 8));
        // A regular octagon of radius 2.
        assertThat(quality.volume()).isCloseTo(8 * Math.sqrt(2), within(1e-12));

        Block cone = block(2, 3, 3, at -> new Vector3(1, at.y(), at.z()).times(at.x()));
        assertThat(MeshQuality.of(read(plot3d("text", List.of(cone), 3, true, false))
                                .mesh())
                        .cellCounts())
                .containsOnly(entry(CellType.PYRAMID, 4));
    }

    @Test
    void readsFortransRepeatCountsAndAPlaneOfConstantY() {
        Mesh mesh = read("a title\n1\n2, 1, 2\n0,1.D0,0,1, 4*7.5,\n2*0 2*3\n".getBytes(UTF_8))
                .mesh();
        assertThat(mesh.points()).containsExactly(0, 0, 0, 1, 0, 0, 0, 3, 0, 1, 3, 0);
    }

    @Test
    void readsLinesOfAnyLength() {
        Block large = block(200, 150, 1, at -> at.times(1.0 / 3));
        assertThat(read(plot3d("text", List.of(large), 2, true, false)).mesh().points())
                .isEqualTo(large.points());
    }

    @Test
    void refusesAnOversetGrid() {
        assertThatThrownBy(() -> read("2 2\n0 1 0 1\n0 0 1 1\n1 1 0 1\n".getBytes(UTF_8)))
                .hasMessageContaining("(0, 1) is blanked out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 5 3 1             | 1 6 3 1             | grid.nmf:3: the map's block has [6, 3, 1] points
            1 6 1 1 2 4         | 1 6 1 1 2 9         | grid.nmf:5: this range reaches beyond
            2 5 1 1 2 4         | 3 5 1 1 2 4         | grid.nmf:6: there is no block 3
            2 5 1 1 2 4         | 1 6 1 1 3 5         | grid.nmf:6: this range overlaps
            2 5 1 1 2 4         | 2 5 1 1 2 3         | the face of block2-jmin at (2.5, 0) is in no boundary
            'one-to-one'        | 'Patched'           | grid.nmf:7: patched joins are not available
            """)
    void namesTheFaultOfAMap(String good, String bad, String message) {
        save(folder, "grid.nmf", THIN_WALL_MAP.replace(good, bad));
        assertThatThrownBy(() -> read(plot3d("text", THIN_WALL, 2, true, false)))
                .hasMessageContaining(message);
    }

    private static Vector3 polar(double radius, double angle, double z) {
        return new Vector3(radius * Math.cos(angle), radius * Math.sin(angle), z);
    }

    private MeshFile read(byte[] bytes) {
        return Samples.load(save(folder, "grid.xyz", bytes));
    }
}
