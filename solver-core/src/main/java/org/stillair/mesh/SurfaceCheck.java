package org.stillair.mesh;

import static org.stillair.mesh.FaceIndex.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Checks that the boundaries cover the domain's surface exactly once, and turns their faces outwards. */
final class SurfaceCheck {
    private SurfaceCheck() {}

    /** Runs the check, on a mesh whose {@code mirrored} cells have yet to be wound the other way. */
    static void run(Mesh mesh, FaceIndex index, boolean[] mirrored, Faults faults) {
        BitSet covered = new BitSet();
        FaceKey key = new FaceKey();
        for (int boundary = 0; boundary < mesh.boundaries().size(); boundary++) {
            Cells faces = mesh.boundaries().get(boundary).faces();
            for (int face = 0; face < faces.count(); face++) {
                int side = index.find(key.of(faces, face));
                if (side == NONE) {
                    throw faults.ofFace(boundary, face, "matches no cell");
                } else if (index.twin(side) != NONE) {
                    throw faults.ofFace(boundary, face, "lies inside the mesh, between two cells");
                } else if (covered.get(side)) {
                    throw faults.ofFace(
                            boundary, face, "is listed twice, first in '" + ownerOf(side, mesh, index) + "'");
                }
                covered.set(side);
                if (key.ascending() ^ index.ascending(side) ^ mirrored[FaceIndex.cellOf(side)]) {
                    faces.mirror(face);
                }
            }
        }
        requireNoHoles(mesh, index, covered, faults);
    }

    private static String ownerOf(int side, Mesh mesh, FaceIndex index) {
        FaceKey key = new FaceKey();
        return mesh.boundaries().stream()
                .filter(boundary -> IntStream.range(0, boundary.faces().count())
                        .anyMatch(face -> index.find(key.of(boundary.faces(), face)) == side))
                .findFirst()
                .orElseThrow()
                .name();
    }

    private static void requireNoHoles(Mesh mesh, FaceIndex index, BitSet covered, Faults faults) {
        BitSet holes = Skin.uncoveredSides(mesh.cells(), index, covered);
        if (!holes.isEmpty()) {
            int first = holes.nextSetBit(0);
            int cell = FaceIndex.cellOf(first);
            String place = faults.place(mesh.cells().nodesOfFace(cell, first % CellType.MOST_FACES));
            String others = holes.cardinality() > 1 ? " (" + holes.cardinality() + " faces are open)" : "";
            throw faults.ofCell(
                    cell,
                    "borders a hole in the boundary: its face" + place + " has no neighbour and is in no boundary"
                            + others
                            + duplicates(
                                    mesh,
                                    Skin.uncovered(mesh.cells(), index, covered).toCells(),
                                    faults));
        }
    }

    /** The usual cause of open faces that come in pairs. */
    private static String duplicates(Mesh mesh, Cells open, Faults faults) {
        int[] nodes = Arrays.stream(open.nodes()).distinct().sorted().toArray();
        int[] leaders = Coincidence.leaders(mesh.points(), mesh.cells(), nodes);
        return Arrays.stream(nodes)
                .filter(node -> leaders[node] != node)
                .mapToObj(node -> "; merge the duplicate nodes, such as " + leaders[node] + " and " + node
                        + faults.place(new int[] {node}))
                .findFirst()
                .orElse("");
    }
}
