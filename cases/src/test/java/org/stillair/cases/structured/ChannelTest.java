package org.stillair.cases.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.cases.Meshes.INVISCID;
import static org.stillair.cases.Meshes.TURBULENT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.MeshRecipe;
import org.stillair.cases.Meshes;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshQuality;
import org.stillair.mesh.SharedFiles;
import org.stillair.mesh.Vector3;
import org.stillair.mesh.format.MeshFiles;
import org.stillair.setup.BoundaryKind;

class ChannelTest {
    @ParameterizedTest
    @ValueSource(ints = {-2, -1, 0, 1, 2})
    void eachLevelFillsItsDomainWithNearlySquareCorners(int level) {
        for (Conditions conditions : List.of(TURBULENT, INVISCID)) {
            MeshQuality plate =
                    MeshQuality.of(new Plate(level).generate(conditions).mesh());
            MeshQuality bump =
                    MeshQuality.of(new Bump(level).generate(conditions).mesh());
            assertThat(plate.volume()).isCloseTo(7.0 / 3, within(1e-10));
            // The mean of sin^4 is 3/8.
            assertThat(bump.volume()).isCloseTo(51.5 * 5 - 0.05 * 0.9 * 3 / 8, within(1e-3 / Math.pow(4, level + 2)));
            assertThat(List.of(plate, bump))
                    .allMatch(quality -> quality.smallestAngle().value() > 70);
        }
    }

    @Test
    void theBoundariesAreThoseOfNasasCases() {
        GeneratedMesh plate = new Plate(-2).generate(TURBULENT);
        assertThat(plate.mesh().boundaries())
                .extracting(Mesh.Boundary::name)
                .containsExactly("wall", "symmetry", "top", "inlet", "outlet");
        assertThat(plate.kinds())
                .containsExactly(
                        new BoundaryKind.Wall(),
                        new BoundaryKind.Symmetry(),
                        new BoundaryKind.FarField(),
                        BoundaryKind.Inflow.ofFreeStream(0.2),
                        new BoundaryKind.Outflow(1));
        assertThat(new Bump(-2).generate(TURBULENT).kinds().get(2)).isEqualTo(new BoundaryKind.Symmetry());
        assertThat(new Plate(-2)
                        .generate(new Conditions(true, 1e6, 2, false))
                        .kinds()
                        .get(3))
                .isEqualTo(new BoundaryKind.FarField());
    }

    @ParameterizedTest
    @CsvSource({"plate-137x97, 5e6", "bump-177x81, 3e6"})
    void levelOneIsLaidOutAsNasasGridIs(String name, double reynolds) {
        Mesh nasa = MeshFiles.read(SharedFiles.find("meshes/" + name + ".su2.gz"));
        MeshRecipe recipe = name.startsWith("plate") ? new Plate(1) : new Bump(1);
        Mesh ours = recipe.generate(new Conditions(true, reynolds, 0.2, false)).mesh();
        MeshQuality expected = MeshQuality.of(nasa);
        MeshQuality actual = MeshQuality.of(ours);
        assertThat(ours.nodeCount()).isEqualTo(nasa.nodeCount());
        assertThat(actual.lowest().minus(expected.lowest()).length()).isLessThan(1e-5);
        assertThat(actual.highest().minus(expected.highest()).length()).isLessThan(1e-5);
        assertThat(Meshes.firstSpacing(ours, "wall") / Meshes.firstSpacing(nasa, "wall"))
                .isBetween(0.2, 1.0);
        List<Vector3> wall = Meshes.nodesOf(ours, "wall");
        assertThat(Meshes.nodesOf(nasa, "wall"))
                .hasSameSizeAs(wall)
                .allSatisfy(node -> assertThat(Meshes.heightAt(wall, node.x())).isCloseTo(node.y(), within(2e-4)));
    }
}
