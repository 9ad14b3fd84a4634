package org.stillair.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.input.InputException;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;

class PartitionTest {
    private static final int SIDE = 48;
    private static final Mesh SQUARE = Boxes.of(CellType.QUADRILATERAL, SIDE - 1, 0, 0);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7, 16})
    void blocksAreLevel(int blocks) {
        ControlVolumes volumes = MedianDual.of(Boxes.mixed(3, 12, 0.1, 5));
        int[] sizes = new int[blocks];
        Arrays.stream(blocks(volumes, blocks, 1)).forEach(block -> sizes[block]++);

        assertThat(Arrays.stream(sizes)).allMatch(size -> size < 1.03 * volumes.count() / blocks);
    }

    @Test
    void theBlocksDependOnNeitherTheRanksNorTheUnitsNorTheRun() {
        Mesh mesh = Boxes.mixed(2, 30, 0.2, 3);
        int[] blocks = blocks(MedianDual.of(mesh), 6, 1);

        assertThat(blocks(MedianDual.of(mesh), 6, 3)).isEqualTo(blocks);
        assertThat(blocks(scaled(mesh, 1000, 1000), 6, 1)).isEqualTo(blocks);
    }

    @Test
    void theBlocksOfARankLieTogether() {
        ControlVolumes volumes = MedianDual.of(SQUARE);
        Partition partition = Partition.of(volumes, 32, 2);

        // A straight cut crosses SIDE faces; blocks dealt at random would give about five times as many.
        assertThat(cutFaces(volumes, partition::rankOf).count()).isLessThan(3 * SIDE / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void cutsSpareTheThinDirection(int thinAxis) {
        ControlVolumes volumes = scaled(SQUARE, thinAxis == 0 ? 1e-3 : 1, thinAxis == 1 ? 1e-3 : 1);
        Partition partition = Partition.of(volumes, 4, 4);

        double[] areas = volumes.faces().areas();
        long acrossThin = cutFaces(volumes, partition::blockOf)
                .filter(face -> Math.abs(areas[3 * face + thinAxis]) > Math.abs(areas[3 * face + 1 - thinAxis]))
                .count();

        // Without weights the cuts would form a cross, with SIDE faces each way. Levelling the blocks may cost a few.
        assertThat(acrossThin).isLessThan(SIDE / 4);
    }

    /** A slab with a sheet of very thin cells in its middle, where the cut would otherwise be as good as anywhere. */
    @Test
    void cutsSpareTheThinnestLayers() {
        Mesh slab = Boxes.moved(Boxes.of(CellType.HEXAHEDRON, 15, 0, 0), point -> {
            double y = point.y() - 0.5;
            return new Vector3(point.x(), Math.abs(y) < 0.11 ? 1e-6 * y : 1e-1 * y, point.z());
        });
        ControlVolumes volumes = MedianDual.of(slab);
        Partition partition = Partition.of(volumes, 2, 2);

        IntPredicate inSheet = volume -> Math.abs(volumes.centers()[3 * volume + 1]) < 1e-6;
        assertThat(cutFaces(volumes, partition::blockOf))
                .filteredOn(face -> inSheet.test(volumes.faces().left()[face])
                        && inSheet.test(volumes.faces().right()[face]))
                .noneMatch(face -> Math.abs(volumes.faces().areas()[3 * face + 1]) > 1e-3);
    }

    @Test
    void aBlockRunsFromUpstreamToDownstream() {
        ControlVolumes volumes = MedianDual.of(SQUARE);
        double[] centers = Partition.of(volumes, 1, 1)
                .subdomain(0, new double[volumes.count()], new double[] {-1, 1, 0})
                .volumes()
                .centers();

        assertThat(Arrays.copyOf(centers, 3)).containsExactly(1, 0, 0);
        assertThat(Arrays.copyOfRange(centers, centers.length - 3, centers.length))
                .containsExactly(0, 1, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1000, 30_000_000, Integer.MAX_VALUE})
    void theSumOfAllWeightsFitsIn32Bits(int entries) {
        double sum = 3000.0 * entries;

        assertThat(CutCosts.scale(sum, entries)).isBetween(0.0, 1.0);
        assertThat(CutCosts.scale(sum, entries) * sum + entries).isLessThanOrEqualTo(Integer.MAX_VALUE);
    }

    @Test
    void impossibleCountsAreBadInput() {
        ControlVolumes four = MedianDual.of(Boxes.of(CellType.QUADRILATERAL, 1, 0, 0));

        assertThat(blocks(four, 4, 4)).containsExactlyInAnyOrder(0, 1, 2, 3);
        assertThatThrownBy(() -> Partition.of(four, 5, 5))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("4 control volumes", "5 ranks");
        assertThatThrownBy(() -> Partition.of(four, 2, 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("2 blocks to 3 ranks");
    }

    @Test
    void aMissingLibraryIsMissingSetUp() {
        assertThatThrownBy(() -> Metis.load(List.of("no-such-metis")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("STILLAIR_METIS", "no-such-metis");
    }

    private static ControlVolumes scaled(Mesh mesh, double x, double y) {
        return MedianDual.of(Boxes.moved(mesh, point -> new Vector3(x * point.x(), y * point.y(), 0)));
    }

    private static int[] blocks(ControlVolumes volumes, int blocks, int ranks) {
        return IntStream.range(0, volumes.count())
                .map(Partition.of(volumes, blocks, ranks)::blockOf)
                .toArray();
    }

    private static IntStream cutFaces(ControlVolumes volumes, IntUnaryOperator part) {
        ControlVolumes.Faces faces = volumes.faces();
        return IntStream.range(0, faces.count())
                .filter(face -> part.applyAsInt(faces.left()[face]) != part.applyAsInt(faces.right()[face]));
    }
}
