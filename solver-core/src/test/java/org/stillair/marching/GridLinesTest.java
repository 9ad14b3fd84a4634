package org.stillair.marching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.stillair.comm.Halo;
import org.stillair.comm.Solo;
import org.stillair.graph.Graph;
import org.stillair.linear.Distribution;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;

class GridLinesTest {
    @Property(tries = 20, seed = "1")
    void aGridHasOneStraightLineForEachRowAndEachFamilyCoversItOnce(
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll @IntRange(min = 2, max = 5) int cells,
            @ForAll long seed) {
        Mesh box = Boxes.of(dimension == 2 ? CellType.QUADRILATERAL : CellType.HEXAHEDRON, cells, 0.1, seed);
        ControlVolumes volumes = MedianDual.of(box);
        int count = volumes.count();
        Graph graph =
                Graph.ofEdges(count, volumes.faces().left(), volumes.faces().right());
        Distribution system =
                new Distribution(graph, 1, count, new int[count], new double[count], Halo.NONE, new Solo());

        List<int[]> lines = GridLines.of(system, volumes);

        int perFamily = count / (cells + 1);
        assertThat(lines).hasSize(dimension * perFamily).allMatch(line -> line.length == cells + 1);
        for (int family = 0; family < dimension; family++) {
            assertThat(lines.subList(family * perFamily, (family + 1) * perFamily).stream()
                            .flatMapToInt(Arrays::stream)
                            .distinct())
                    .hasSize(count);
        }
    }
}
