package org.stillair.mesh.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Remarks;
import org.stillair.mesh.format.cgns.CgnsReader;
import org.stillair.mesh.format.gmsh.GmshReader;
import org.stillair.mesh.format.plot3d.Plot3dReader;
import org.stillair.mesh.format.su2.Su2Reader;
import org.stillair.mesh.format.ugrid.UgridReader;

/** The register of mesh formats. A reader's classes, and its libraries, are loaded only when its kind is read. */
enum MeshFormat {
    SU2("su2", ""),
    GMSH("msh msh2 msh4 gmsh", ""),
    PLOT3D("p2dfmt p3dfmt p2dbin p3dbin p2d p3d xyz x g grd", "nmf"),
    UGRID("ugrid", "mapbc"),
    CGNS("cgns", "");

    private final String extensions;
    private final String mapExtension;

    MeshFormat(String extensions, String mapExtension) {
        this.extensions = extensions;
        this.mapExtension = mapExtension;
    }

    /** How the names of such files end, in lower case and without {@code .gz}. */
    List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    /** How the name ends of the second file that describes the boundaries; empty if the format has none. */
    String mapExtension() {
        return mapExtension;
    }

    /** Whether such a file can say what its boundaries are. */
    boolean statesRoles() {
        return switch (this) {
            case SU2, GMSH -> false;
            case PLOT3D, UGRID, CGNS -> true;
        };
    }

    Mesh read(Path file, Optional<Path> map, Remarks remarks) {
        return switch (this) {
            case SU2 -> Su2Reader.read(file);
            case GMSH -> GmshReader.read(file, remarks);
            case PLOT3D -> Plot3dReader.read(file, map, remarks);
            case UGRID -> UgridReader.read(file, map, remarks);
            case CGNS -> CgnsReader.read(file, remarks);
        };
    }
}
