package org.stillair.launch.casefile;

import java.util.Map;
import java.util.TreeMap;
import org.stillair.mesh.Mesh;
import org.stillair.setup.BoundaryKind;

/**
 * The mesh of a case.
 *
 * @param description a few words on where it came from
 * @param kinds what its boundaries are, by name, as far as the mesh itself says
 */
public record CaseMesh(Mesh mesh, String description, Map<String, BoundaryKind> kinds) {
    /** The kinds in the case file's words, which hold at any Mach number. */
    public Map<String, String> statedTypes() {
        Map<String, String> types = new TreeMap<>();
        kinds.forEach((name, kind) -> types.put(name, BoundaryEntry.typeOf(kind)));
        return types;
    }
}
