package org.stillair.mesh.format.gmsh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stillair.input.Numbers;
import org.stillair.mesh.CellType;

/** One element at a time, with its nodes as the file tags them. */
final class GmshElement {
    private static final int POINT = 15;

    /** By Gmsh's codes, from 1. The corners come in VTK's order or in its mirror image. */
    private static final List<CellType> TYPES = List.of(
            CellType.LINE,
            CellType.TRIANGLE,
            CellType.QUADRILATERAL,
            CellType.TETRAHEDRON,
            CellType.HEXAHEDRON,
            CellType.PRISM,
            CellType.PYRAMID);

    private final Numbers in;
    private final int[] nodes = new int[CellType.MOST_NODES];
    private final int[] previous = new int[CellType.MOST_NODES];

    GmshElement(Numbers in) {
        this.in = in;
    }

    /** Takes the nodes of an element of this code, and returns its type; a point has none. */
    Optional<CellType> read(int code) {
        if (code == POINT) {
            in.natural("a node's tag");
            return Optional.empty();
        } else if (code < 1 || code > TYPES.size()) {
            throw in.error("element type " + code + " is not linear; mesh again with: gmsh -order 1");
        }
        CellType type = TYPES.get(code - 1);
        System.arraycopy(nodes, 0, previous, 0, nodes.length);
        for (int corner = 0; corner < nodes.length; corner++) {
            nodes[corner] = corner < type.nodeCount() ? in.natural("a node's tag") : -1;
        }
        return Optional.of(type);
    }

    int[] nodes() {
        return nodes;
    }

    boolean repeatsTheLast() {
        return Arrays.equals(nodes, previous);
    }
}
