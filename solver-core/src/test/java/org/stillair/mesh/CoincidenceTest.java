package org.stillair.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoincidenceTest {
    @Test
    void findsExactlyThePlantedTwinsInAStretchedMesh() {
        Random random = new Random(2);
        Mesh box = Boxes.moved(
                Boxes.of(CellType.HEXAHEDRON, 8, 0, 1), at -> new Vector3(at.x(), 1e-7 * at.y(), 100 * at.z()));
        int count = box.nodeCount();
        double[] points = Arrays.copyOf(box.points(), 6 * count);
        for (int at = 0; at < 3 * count; at++) {
            points[3 * count + at] = points[at] + 1e-12 * random.nextDouble();
        }
        CellList cells = new CellList();
        for (int cell = 0; cell < 2 * box.cells().count(); cell++) {
            int shift = cell % 2 * count;
            cells.add(
                    CellType.HEXAHEDRON,
                    Arrays.stream(box.cells().nodesOf(cell / 2))
                            .map(node -> node + shift)
                            .toArray(),
                    0);
        }
        int[] nodes = IntStream.range(0, 2 * count).toArray();
        assertThat(Coincidence.leaders(points, cells.toCells(), nodes))
                .isEqualTo(Arrays.stream(nodes).map(node -> node % count).toArray());
    }

    @Test
    void aHoleBetweenBlocksIsTracedToItsDuplicateNodes() {
        MeshBuilder mesh = new MeshBuilder("blocks", 2);
        mesh.addNodes(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0});
        mesh.addCell(CellType.TRIANGLE, 0, 1, 2);
        mesh.addCell(CellType.TRIANGLE, 3, 4, 5);
        assertThatThrownBy(mesh::build).hasMessageContaining("duplicate nodes, such as 1 and 3 at (1, 0)");
    }

    @Test
    void aNodeMayBeTheHubOfVeryManyCells() {
        int count = 50_000;
        MeshBuilder mesh = new MeshBuilder("fan", 2);
        mesh.addNode(0, 0, 0);
        for (int k = 0; k <= count; k++) {
            mesh.addNode(1, k, 0);
        }
        for (int k = count; k >= 1; k--) {
            mesh.addCell(CellType.TRIANGLE, 0, k, k + 1);
            mesh.addFace("rim", CellType.LINE, k, k + 1);
        }
        mesh.addFace("sides", CellType.LINE, 0, 1);
        mesh.addFace("sides", CellType.LINE, 0, count + 1);
        assertThat(mesh.build().cells().count()).isEqualTo(count);
    }
}
