package org.stillair.cases.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.cases.Meshes.TURBULENT;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Meshes;
import org.stillair.cases.shape.Section;
import org.stillair.input.InputException;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshQuality;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;
import org.stillair.volumes.MedianDual;

class WingTest {
    private static final Section NACA_0012 = new Section.Naca("0012");
    private static final Planform SWEPT = new Planform(4, 2, 1, 45);

    @Test
    void theWallIsThePlanformWithHalfABodyOfRevolutionForATip() {
        Mesh mesh = new Wing(NACA_0012, SWEPT, -1).generate(TURBULENT).mesh();
        for (Vector3 node : Meshes.nodesOf(mesh, "wing")) {
            double station = Math.min(node.y(), 4);
            double chord = 2 - station / 4;
            double x = Math.max(0, (node.x() - station) / chord);
            assertThat(Math.hypot(node.z(), node.y() - station)).isCloseTo(chord * Meshes.naca0012(x), within(1e-5));
        }
        assertThat(Meshes.nodesOf(mesh, "wing"))
                .anyMatch(node -> node.y() > 4.05)
                .anyMatch(node -> node.z() < -0.1);
    }

    @Test
    void levelZeroIsAHalfModelOfHexahedraAndPrisms() {
        GeneratedMesh generated = new Wing(NACA_0012, SWEPT, 0).generate(TURBULENT);
        Mesh mesh = generated.mesh();
        assertThat(mesh.nodeCount()).isBetween(20_000, 50_000);
        assertThat(mesh.boundaries()).extracting(Mesh.Boundary::name).containsExactly("wing", "symmetry", "farfield");
        assertThat(generated.kinds())
                .containsExactly(new BoundaryKind.Wall(), new BoundaryKind.Symmetry(), new BoundaryKind.FarField());
        assertThat(Meshes.nodesOf(mesh, "symmetry")).allMatch(node -> node.y() == 0);
        assertThat(Meshes.nodesOf(mesh, "farfield")).allMatch(node -> node.length() > 25 * SWEPT.span());
        assertThat(MeshQuality.of(mesh).cellCounts()).containsKeys(CellType.HEXAHEDRON, CellType.PRISM);
    }

    @Test
    void anyReasonableWingGivesPositiveControlVolumes() {
        Random random = new Random(14);
        for (int trial = 0; trial < 60; trial++) {
            Section section = new Section.Naca(String.format(
                    Locale.ROOT, "%d%d%02d", random.nextInt(7), 3 + random.nextInt(3), 5 + random.nextInt(16)));
            double root = Math.pow(10, random.nextDouble(-1, 3));
            Planform planform = new Planform(
                    root * random.nextDouble(0.7, 10),
                    root,
                    root * random.nextDouble(0.15, 1.1),
                    random.nextDouble(-30, 60));
            Conditions conditions =
                    new Conditions(trial % 4 > 0, Math.pow(10, random.nextDouble(4, 8)) / root, 0.2, false);
            Wing wing = new Wing(section, planform, trial % 6 == 5 ? 0 : -1);
            assertThat(MedianDual.of(wing.generate(conditions).mesh()).sizes())
                    .as("%s", wing)
                    .doesNotContain(0);
        }
    }

    @Test
    void refusesImpossiblePlanforms() {
        assertThatThrownBy(() -> new Planform(1, 1, 0, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("tip chord");
        assertThatThrownBy(() -> new Planform(1, 1, 1, 90))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sweep");
    }
}
