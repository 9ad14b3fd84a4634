package org.stillair.mesh.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.stillair.mesh.format.Samples.FLAT;
import static org.stillair.mesh.format.Samples.SOLID;
import static org.stillair.mesh.format.Samples.essence;
import static org.stillair.mesh.format.Samples.save;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.mesh.BoundaryRole;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshFile;

class UgridTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"text", "b8", "lb8", "b4", "lb4", "r8", "lr8", "r4", "lr4", "b8l", "lb8l"})
    void readsEveryCellTypeInEveryFormWithItsMap(String form) {
        save(folder, "box.mapbc", Samples.mapbc(SOLID, 7011, 5051, 4000, 3000, 6663, 5000));
        String name = form.equals("text") ? "box.ugrid" : "box." + form + ".ugrid";
        MeshFile file = Samples.load(save(folder, name, Samples.ugrid(SOLID, form)));
        assertThat(essence(file.mesh())).isEqualTo(essence(SOLID));
        assertThat(file.roles())
                .containsOnly(
                        entry("xmin", BoundaryRole.INFLOW),
                        entry("xmax", BoundaryRole.OUTFLOW),
                        entry("ymin", BoundaryRole.WALL),
                        entry("ymax", BoundaryRole.INVISCID_WALL),
                        entry("zmin", BoundaryRole.SYMMETRY),
                        entry("zmax", BoundaryRole.FARFIELD));
    }

    @Test
    void readsA2dGridWithItsEdges() {
        save(folder, "flat.mapbc", Samples.mapbc(FLAT, 5000, 5000, 4000, 5000));
        Mesh mesh = MeshFiles.read(save(folder, "flat.ugrid", Samples.ugrid(FLAT, "text")));
        assertThat(essence(mesh)).isEqualTo(essence(FLAT));
    }

    @Test
    void patchesOfOneFamilyAreOneBoundaryUnlessTheirRolesDiffer() {
        MeshFile file = withMap("4\n1 5000 far away   x 1\n2 5050 far away\n3 4000 far away\n4 6100\n");
        assertThat(file.mesh().boundaries())
                .extracting(Mesh.Boundary::name)
                .containsExactly("far away", "far away-3", "patch-4");
        assertThat(file.roles()).containsOnlyKeys("far away", "far away-3");
    }

    @Test
    void namesTheCause() {
        assertThatThrownBy(() -> withMap("1\n1 5000 a\n")).hasMessageContaining("patch 2, which this file leaves out");
        assertThatThrownBy(() -> withMap("2\n1 5000 a\n1 5000 a\n")).hasMessageContaining(":3: patch 1 is listed");
        assertThatThrownBy(() -> withMap("#Patch BC\n1 3 3 0 0 box\n")).hasMessageContaining("USM3D");
        byte[] binary = Samples.ugrid(SOLID, "lb8");
        assertThatThrownBy(() -> MeshFiles.read(save(folder, "a.ugrid", binary)))
                .hasMessageContaining(".lb8.ugrid");
        assertThatThrownBy(() -> MeshFiles.read(save(folder, "a.b8.ugrid", binary)))
                .hasMessageContaining("byte order");
    }

    private MeshFile withMap(String map) {
        return MeshFiles.load(
                save(folder, "flat.ugrid", Samples.ugrid(FLAT, "text")), Optional.of(save(folder, "other.txt", map)));
    }
}
