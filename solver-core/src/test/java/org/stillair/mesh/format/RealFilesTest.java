package org.stillair.mesh.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshFile;
import org.stillair.mesh.MeshQuality;
import org.stillair.mesh.SharedFiles;
import org.stillair.mesh.Vector3;

/** Files that other codes wrote. The counts follow from their headers and maps, less the points of any seams. */
class RealFilesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            cgns/mesh_wedge_inv.cgns,                         3750,  3626,  4, 0
            cgns/sqnz_s.hdf.cgns,                             13005, 11264, 4, 4
            cgns/tut21_hdf5.cgns,                             2106,  1584,  3, 3
            gmsh/gmsh-3d-ascii-64.msh,                        131,   364,   2, 0
            gmsh/gmsh-3d-binary-64.msh,                       131,   364,   2, 0
            gmsh/hybrid_3d_cube.msh,                          91,    177,   1, 0
            gmsh/insulated-2.2.msh,                           67,    111,   1, 0
            gmsh/insulated-4.1.msh,                           67,    111,   1, 0
            gmsh/mesh-3d-box-innersphere_bin.msh,             150,   577,   1, 0
            gmsh/pyr_tet.msh,                                 62,    210,   1, 0
            gmsh/square_bin_physnames.msh,                    142,   242,   4, 0
            plot3d/backstep5_4levdn.p3dbin,                   10314, 4992,  19, 0
            plot3d/bump_4levelsdown_89x41.p2dfmt,             3649,  3520,  4, 4
            plot3d/bump_4levelsdown_89x41.p3dfmt,             7298,  3520,  5, 5
            plot3d/flatplate_clust2_3levelsdown_69x49.p2dfmt, 3381,  3264,  5, 5
            plot3d/flatplate_clust2_4levelsdown_35x25.p2dfmt, 875,   816,   5, 5
            plot3d/n0012_113-33.p2dfmt,                       3704,  3584,  2, 2
            plot3d/n0012_113-33.p3dfmt,                       7408,  3584,  3, 3
            plot3d/n4412hypf_113.p3dbin,                      7408,  3584,  6, 0
            plot3d/shear_4levelsdown.p3dfmt,                  2706,  1280,  13, 0
            ugrid/cube_cylinder.ugrid,                        395,   1937,  7, 0
            ugrid/mini_quads.b8.ugrid,                        125,   64,    2, 2
            """)
    void isRead(String name, int nodes, int cells, int boundaries, int roles) {
        MeshFile file = Samples.load(SharedFiles.find("formats/" + name));
        assertThat(file.mesh().nodeCount()).isEqualTo(nodes);
        assertThat(file.mesh().cells().count()).isEqualTo(cells);
        assertThat(file.mesh().boundaries()).hasSize(boundaries);
        assertThat(file.roles()).hasSize(roles);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            cgns/5blocks.cgns,                ADF container,       cgnsconvert -h
            cgns/mesh_bump_2d_0089x041.cgns,  ADF container,       cgnsconvert -h
            ugrid/airplane_simple.lb8.ugrid,  no volume cells,     volume mesher
            ugrid/tmr_flatplate_quad.mapbc,   holds no nodes,      name the grid
            plot3d/n0012_113-33.nmf,          holds no nodes,      name the grid
            """)
    void isRefusedWithItsCauseAndItsCure(String name, String cause, String cure) {
        Path file = SharedFiles.find("formats/" + name);
        assertThatThrownBy(() -> MeshFiles.read(file)).hasMessageContainingAll(cause, cure);
    }

    @ParameterizedTest
    @CsvSource({
        "cgns/mesh_wedge_inv.cgns, wedge, lower, lower",
        "plot3d/flatplate_clust2_2levelsdown_137x97.p2dfmt, plate-137x97, viscous_solid, wall",
        "plot3d/bump_3levelsdown_177x81.p2dfmt, bump-177x81, viscous_solid, wall"
    })
    void matchesItsTwinInSu2sFormat(String name, String twinName, String wall, String twinsWall) {
        Mesh mesh = MeshFiles.read(SharedFiles.find("formats/" + name));
        Mesh twin = MeshFiles.read(SharedFiles.find("meshes/" + twinName + ".su2.gz"));
        assertThat(mesh.nodeCount()).isEqualTo(twin.nodeCount());
        assertThat(MeshQuality.of(mesh).volume()).isCloseTo(MeshQuality.of(twin).volume(), withinPercentage(1e-6));
        assertThat(middle(mesh, wall).minus(middle(twin, twinsWall)).length()).isLessThan(1e-9);
    }

    private static Vector3 middle(Mesh mesh, String name) {
        return mesh.middleOf(mesh.boundaries().stream()
                .filter(boundary -> boundary.name().equals(name))
                .flatMapToInt(boundary -> Arrays.stream(boundary.faces().nodes()))
                .toArray());
    }
}
