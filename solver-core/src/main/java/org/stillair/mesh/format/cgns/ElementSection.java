package org.stillair.mesh.format.cgns;

import java.util.Map;
import org.stillair.mesh.CellList;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;

/**
 * A section of an unstructured zone, with its nodes counted from 0.
 *
 * @param first the number that boundary conditions know its first element by
 */
record ElementSection(String name, int first, Cells elements) {
    private static final int NODE = 2;
    private static final int MIXED = 20;
    private static final int POLYGON = 22;
    private static final int POLYHEDRON = 23;

    /** By CGNS's codes. The corners come in VTK's order or in its mirror image. */
    private static final Map<Integer, CellType> TYPES = Map.of(
            3, CellType.LINE,
            5, CellType.TRIANGLE,
            7, CellType.QUADRILATERAL,
            10, CellType.TETRAHEDRON,
            12, CellType.PYRAMID,
            14, CellType.PRISM,
            17, CellType.HEXAHEDRON);

    static ElementSection read(CgnsNode node, int nodeCount) {
        int code = node.integers(1)[0];
        int[] range = node.child("ElementRange").integers(2);
        if (code == NODE || range[1] < range[0]) {
            return new ElementSection(node.name(), range[0], new CellList().toCells());
        }
        int[] numbers = node.child("ElementConnectivity").integers(1);
        CellList elements = new CellList();
        int[] corners = new int[CellType.MOST_NODES];
        int at = 0;
        while (at < numbers.length) {
            CellType type = typeOf(code == MIXED ? numbers[at++] : code, node);
            for (int corner = 0; corner < type.nodeCount(); corner++) {
                if (at == numbers.length || numbers[at] < 1 || numbers[at] > nodeCount) {
                    throw node.error("has an element whose nodes are not all among the zone's " + nodeCount);
                }
                corners[corner] = numbers[at++] - 1;
            }
            elements.add(type, corners, 0);
        }
        if (elements.count() != (long) range[1] - range[0] + 1) {
            throw node.error("promises the elements " + range[0] + " to " + range[1] + ", but has " + elements.count());
        }
        return new ElementSection(node.name(), range[0], elements.toCells());
    }

    private static CellType typeOf(int code, CgnsNode node) {
        CellType type = TYPES.get(code);
        if (type == null) {
            String kind = code == POLYGON || code == POLYHEDRON ? "polyhedral (NGON_n, NFACE_n)" : "of type " + code;
            throw node.error("has elements that are " + kind
                    + "; export linear triangles, quadrilaterals, tetrahedra, pyramids, prisms and hexahedra");
        }
        return type;
    }
}
