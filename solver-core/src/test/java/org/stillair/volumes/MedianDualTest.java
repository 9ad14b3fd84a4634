package org.stillair.volumes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellShape;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.SharedFiles;
import org.stillair.mesh.Vector3;
import org.stillair.mesh.format.MeshFiles;

class MedianDualTest {
    static Stream<Mesh> boxes() {
        return Stream.concat(
                Boxes.TYPES.stream().map(type -> Boxes.of(type, 4, 0.4, 7)),
                Stream.of(Boxes.mixed(2, 4, 0.4, 8), Boxes.mixed(3, 4, 0.4, 9)));
    }

    @ParameterizedTest(name = "box {index}")
    @MethodSource("boxes")
    void volumesAreClosedAndFillTheBox(Mesh box) {
        ControlVolumes volumes = MedianDual.of(box);
        assertThat(worstLeak(volumes)).isLessThan(1e-14);
        assertThat(Arrays.stream(volumes.sizes()).sum()).isCloseTo(1, within(1e-14));
        ControlVolumes.Faces faces = volumes.faces();
        assertThat(IntStream.range(0, faces.count())
                        .map(face -> faces.left()[face] * volumes.count() + faces.right()[face]))
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(pair -> pair / volumes.count() < pair % volumes.count());
    }

    @ParameterizedTest(name = "box {index}")
    @MethodSource("boxes")
    void eachSideOfTheBoxHasUnitAreaAndFacesOut(Mesh box) {
        ControlVolumes volumes = MedianDual.of(box);
        for (int side = 0; side < 2 * box.dimension(); side++) {
            ControlVolumes.Patch patch = volumes.patches().get(side);
            double area = 0;
            for (int face = 0; face < patch.count(); face++) {
                area += Vector3.at(patch.areas(), face).component(side / 2);
            }
            assertThat(area).isCloseTo(side % 2 == 0 ? -1 : 1, within(1e-14));
            assertThat(patch.volumes()).isSorted().doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest(name = "box {index}")
    @MethodSource("boxes")
    void thinSlantedVolumesFarFromTheOriginAreClosed(Mesh box) {
        Mesh thin = Boxes.moved(
                box, point -> new Vector3(500 + point.x(), 300 + 0.7 * point.x() + 1e-7 * point.y(), point.z()));
        assertThat(worstLeak(MedianDual.of(thin))).isLessThan(1e-14);
    }

    @Test
    void eachCornerGetsAnEqualShareOfATetrahedron() {
        Mesh mesh = Boxes.of(CellType.TETRAHEDRON, 3, 0.4, 1);
        double[] shares = new double[mesh.nodeCount()];
        for (int cell = 0; cell < mesh.cells().count(); cell++) {
            Vector3[] p = Arrays.stream(mesh.cells().nodesOf(cell))
                    .mapToObj(mesh::middleOf)
                    .toArray(Vector3[]::new);
            for (int node : mesh.cells().nodesOf(cell)) {
                shares[node] += p[1].minus(p[0]).cross(p[2].minus(p[0])).dot(p[3].minus(p[0])) / 24;
            }
        }
        assertThat(MedianDual.of(mesh).sizes()).containsExactly(shares, within(1e-16));
    }

    @ParameterizedTest
    @CsvSource({"4, 8", "8, 16", "10, 10", "100, 100"})
    void aPolygonsCornersAreCreasesOnlyWhereItTurnsSharply(int sides, int expectedFaces) {
        MeshBuilder builder = new MeshBuilder("polygon", 2);
        for (int k = 0; k < sides; k++) {
            builder.addNode(Math.cos(2 * Math.PI * k / sides), Math.sin(2 * Math.PI * k / sides), 0);
            builder.addCell(CellType.TRIANGLE, k, (k + 1) % sides, sides);
            builder.addFace("rim", CellType.LINE, k, (k + 1) % sides);
        }
        builder.addNode(0, 0, 0);
        assertThat(MedianDual.of(builder.build()).patches().get(0).count()).isEqualTo(expectedFaces);
    }

    @Test
    void refusesVolumesThatAreInsideOut() {
        Mesh image = Boxes.moved(Boxes.of(CellType.TRIANGLE, 2, 0, 0), point -> new Vector3(-point.x(), point.y(), 0));
        assertThatThrownBy(() -> MedianDual.of(image)).hasMessageContaining("negative volume");
    }

    @ParameterizedTest
    @CsvSource({
        "30p30n, 64540", "bump-177x81, 14337", "cylinder, 13336", "m6-euler, 72528", "m6-rans-coarse, 52675",
        "m6-rans, 143845", "naca0012-225x65, 14576", "naca0012-euler, 5233", "plate-137x97, 13289", "rae2822, 13937",
        "wedge, 3750"
    })
    void otherCodesMeshesGiveClosedVolumesThatFillThem(String name, int nodes) {
        Mesh mesh = MeshFiles.read(SharedFiles.find("meshes/" + name + ".su2.gz"));
        ControlVolumes volumes = MedianDual.of(mesh);
        CellShape shape = new CellShape(mesh.points(), mesh.cells());
        double domain = IntStream.range(0, mesh.cells().count())
                .mapToDouble(cell -> shape.of(cell).volume())
                .sum();
        assertThat(volumes.count()).isEqualTo(nodes);
        assertThat(worstLeak(volumes)).isLessThan(1e-13);
        assertThat(Arrays.stream(volumes.sizes()).sum()).isCloseTo(domain, withinPercentage(1e-10));
    }

    /** The greatest sum of a volume's area vectors, relative to its surface. */
    static double worstLeak(ControlVolumes volumes) {
        double[] sums = new double[3 * volumes.count()];
        double[] surfaces = new double[volumes.count()];
        ControlVolumes.Faces faces = volumes.faces();
        for (int face = 0; face < faces.count(); face++) {
            Vector3 area = Vector3.at(faces.areas(), face);
            area.addTo(sums, faces.left()[face]);
            area.times(-1).addTo(sums, faces.right()[face]);
            surfaces[faces.left()[face]] += area.length();
            surfaces[faces.right()[face]] += area.length();
        }
        for (ControlVolumes.Patch patch : volumes.patches()) {
            for (int face = 0; face < patch.count(); face++) {
                Vector3.at(patch.areas(), face).addTo(sums, patch.volumes()[face]);
            }
        }
        return IntStream.range(0, volumes.count())
                .mapToDouble(volume -> Vector3.at(sums, volume).length() / surfaces[volume])
                .max()
                .orElseThrow();
    }
}
