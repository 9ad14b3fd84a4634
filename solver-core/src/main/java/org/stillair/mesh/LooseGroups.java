package org.stillair.mesh;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Makes boundaries of a file's groups of faces, in the formats where a group may lie inside the mesh and a part of the
 * surface may be in no group.
 */
final class LooseGroups {
    private static final String UNNAMED = "unnamed";

    private LooseGroups() {}

    /** The faces of each boundary, from those of the {@code groups}, which the mesh has as its boundaries so far. */
    static Map<String, CellList> toBoundaries(
            Mesh mesh, Map<String, CellList> groups, FaceIndex index, Remarks remarks) {
        Map<String, CellList> boundaries = new LinkedHashMap<>();
        BitSet covered = new BitSet();
        FaceKey key = new FaceKey();
        groups.forEach((name, group) -> {
            Cells faces = group.toCells();
            CellList inner = new CellList();
            for (int face = 0; face < faces.count(); face++) {
                int side = index.find(key.of(faces, face));
                boolean inside = side != FaceIndex.NONE && index.twin(side) != FaceIndex.NONE;
                CellList list = inside ? inner : boundaries.computeIfAbsent(name, first -> new CellList());
                list.add(faces.types()[face], faces.nodesOf(face), group.line(face));
                if (side != FaceIndex.NONE) {
                    covered.set(side);
                }
            }
            if (inner.count() > 0) {
                remarks.note("'" + name + "' has " + described(mesh, inner) + " inside the mesh, which the flow passes"
                        + " through; a thin wall needs nodes of its own on each side");
            }
        });
        CellList rest = Skin.uncovered(mesh.cells(), index, covered);
        if (rest.count() > 0) {
            String name = UNNAMED;
            while (groups.containsKey(name)) {
                name += "-rest";
            }
            boundaries.put(name, rest);
            remarks.note("a hole in the boundary: the file puts " + described(mesh, rest)
                    + " in no group; they make up the boundary '" + name + "'");
        }
        return boundaries;
    }

    private static String described(Mesh mesh, CellList faces) {
        String place = mesh.middleOf(faces.toCells().nodesOf(0)).format(mesh.dimension());
        return faces.count() + " faces, the first at " + place + ",";
    }
}
