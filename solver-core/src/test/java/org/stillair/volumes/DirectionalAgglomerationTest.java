package org.stillair.volumes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;

class DirectionalAgglomerationTest {
    @Test
    void thinLayersAreHalvedAcrossAndKeptAlong() {
        Mesh thin =
                Boxes.moved(Boxes.of(CellType.QUADRILATERAL, 15, 0, 1), at -> new Vector3(at.x(), 1e-3 * at.y(), 0));
        ControlVolumes fine = MedianDual.of(thin);

        Agglomeration merged = Agglomeration.directional(fine, new int[fine.count()]);

        assertThat(merged.coarse().count()).isEqualTo(fine.count() / 2);
        for (int volume = 0; volume < fine.count(); volume++) {
            assertThat(merged.coarse().centers()[3 * merged.parents()[volume]])
                    .isCloseTo(fine.centers()[3 * volume], within(1e-12));
        }
    }

    @Property(tries = 15, seed = "1")
    void evenMeshesShrinkInAllDirectionsWithinTheirBlocks(
            @ForAll @IntRange(min = 2, max = 3) int dimension, @ForAll long seed) {
        ControlVolumes fine = MedianDual.of(Boxes.mixed(dimension, dimension == 2 ? 14 : 6, 0.2, seed));
        int[] blocks = IntStream.range(0, fine.count())
                .map(volume -> fine.centers()[3 * volume] < 0.45 ? 0 : 1)
                .toArray();

        Agglomeration merged = Agglomeration.directional(fine, blocks);

        assertThat(merged.coarse().count()).isLessThan((int) (1.4 * fine.count()) >> dimension);
        assertThat(Arrays.stream(merged.coarse().sizes()).sum())
                .isCloseTo(Arrays.stream(fine.sizes()).sum(), within(1e-12));
        int[] shared = merged.shared(blocks);
        assertThat(Arrays.stream(merged.parents()).map(parent -> shared[parent]).toArray())
                .isEqualTo(blocks);
    }
}
