package org.stillair.launch.casefile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stillair.cases.cut.Tiles;
import org.stillair.mesh.BoundaryRole;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshFile;
import org.stillair.mesh.format.MeshFiles;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;

/**
 * The mesh of a case.
 *
 * @param description a few words on where it came from
 * @param kinds what its boundaries are, by name, as far as the mesh itself says
 * @param notes what its reader mended, left out or had to guess
 * @param coarser makes up to a given number of coarser meshes, if those are to serve as the coarse levels
 * @param cut present if the volumes are cut cells, of which {@code mesh} is then only a picture
 */
public record CaseMesh(
        Mesh mesh,
        String description,
        Map<String, BoundaryKind> kinds,
        List<String> notes,
        Optional<IntFunction<List<Mesh>>> coarser,
        Optional<Tiles> cut) {
    /** What stands in for the flow when there is only a mesh. */
    private static final Flow ANY_FLOW = new Flow(Flow.Equations.EULER, 0.5, 0, 0, 1, Flow.Turbulence.SA_NEG);

    /** A body-fitted mesh. */
    public CaseMesh(
            Mesh mesh,
            String description,
            Map<String, BoundaryKind> kinds,
            List<String> notes,
            Optional<IntFunction<List<Mesh>>> coarser) {
        this(mesh, description, kinds, notes, coarser, Optional.empty());
    }

    /** A mesh whose coarse levels come from agglomeration. */
    public CaseMesh(Mesh mesh, String description, Map<String, BoundaryKind> kinds, List<String> notes) {
        this(mesh, description, kinds, notes, Optional.empty());
    }

    /** A mesh file without a case. */
    public static CaseMesh read(Path file) {
        MeshFile content = MeshFiles.load(file, Optional.empty());
        CaseMesh mesh = of(content, file.toString(), ANY_FLOW);
        Stream<String> joins = content.guessedJoins().stream()
                .map(join ->
                        "joined " + join + ", where they coincide; if that is a thin wall, a map file must say so");
        return new CaseMesh(
                mesh.mesh,
                mesh.description,
                mesh.kinds,
                Stream.concat(mesh.notes.stream(), joins).toList());
    }

    static CaseMesh of(MeshFile file, String description, Flow flow) {
        Map<String, BoundaryKind> kinds = new LinkedHashMap<>();
        file.roles().forEach((name, role) -> kinds.put(name, kindOf(role, flow)));
        return new CaseMesh(file.mesh(), description, kinds, file.notes());
    }

    /** The kinds in the case file's words, which hold at any Mach number. */
    public Map<String, String> statedTypes() {
        Map<String, String> types = new TreeMap<>();
        kinds.forEach((name, kind) -> types.put(name, BoundaryEntry.typeOf(kind)));
        return types;
    }

    /** The kinds as lines of {@code [boundaries]}. */
    public List<String> statedEntries() {
        return statedTypes().entrySet().stream()
                .map(type -> TomlText.key(type.getKey()) + " = " + TomlText.quoted(type.getValue()))
                .toList();
    }

    private static BoundaryKind kindOf(BoundaryRole role, Flow flow) {
        return switch (role) {
            case WALL -> new BoundaryKind.Wall();
            case INVISCID_WALL -> flow.viscous() ? new BoundaryKind.SlipWall() : new BoundaryKind.Wall();
            case SYMMETRY -> new BoundaryKind.Symmetry();
            case FARFIELD -> new BoundaryKind.FarField();
            case INFLOW -> BoundaryKind.Inflow.ofFreeStream(flow.mach());
            case OUTFLOW -> new BoundaryKind.Outflow(1);
        };
    }
}
