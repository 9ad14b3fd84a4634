package org.stillair.launch.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stillair.mesh.MeshFile;
import org.stillair.mesh.format.MeshFiles;
import org.stillair.setup.Flow;

/** The keys of {@code [mesh]} that are for a mesh file. */
final class MeshFileKeys {
    private final Setting<Path> file;
    private final Setting<Path> map;
    private final Setting<Boolean> join;

    MeshFileKeys(Table table) {
        file = table.key("file", Type.FILE);
        map = table.key("map", Type.FILE);
        join = table.key("join", Type.FLAG);
    }

    boolean given() {
        return file.value().isPresent();
    }

    void refuseForGenerator() {
        List.of(map, join).forEach(key -> key.refuse("is for a mesh file, but this case generates its mesh"));
    }

    MeshSource source(Flow flow) {
        Path path = file.required("name a mesh file, or give generate = \"airfoil\"");
        Optional<Path> mapFile = map.value().or(() -> MeshFiles.mapBeside(path));
        // What an inviscid wall becomes depends on the equations.
        String recipe = MeshFiles.statesRoles(path) && flow.viscous() ? "viscous" : "";
        return new MeshSource(
                Stream.concat(Stream.of(path), mapFile.stream()).toList(), recipe, () -> load(path, mapFile, flow));
    }

    private CaseMesh load(Path path, Optional<Path> mapFile, Flow flow) {
        MeshFile content = MeshFiles.load(path, mapFile);
        List<String> joins = content.guessedJoins();
        if (!joins.isEmpty() && !join.value().orElse(false)) {
            throw file.fault("has faces that coincide, and nothing says whether they are a cut or a thin wall: "
                    + String.join(", ", joins.subList(0, Math.min(joins.size(), 3)))
                    + (joins.size() > 3 ? " and more" : "")
                    + ". Put its walls in a neutral map file (.nmf) or in CGNS boundary conditions,"
                    + " or add join = true under [mesh] if none is a wall");
        }
        return CaseMesh.of(content, String.valueOf(path.getFileName()), flow);
    }
}
