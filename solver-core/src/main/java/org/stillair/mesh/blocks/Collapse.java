package org.stillair.mesh.blocks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.MeshBuilder;

/** Finds what a cell has become when some of its corners are one node, as on the axis of a polar grid. */
final class Collapse {
    private Collapse() {}

    /** A cell that has become no known type is added as it is, for the builder to refuse. */
    static void addCell(MeshBuilder mesh, CellType type, int[] corners) {
        int[] nodes = distinct(corners);
        if (nodes.length == corners.length) {
            mesh.addCell(type, corners);
        } else if (nodes.length == type.dimension() + 1) {
            mesh.addCell(type.dimension() == 2 ? CellType.TRIANGLE : CellType.TETRAHEDRON, nodes);
        } else {
            List<int[]> triangles = faces(type, corners, 3);
            List<int[]> quadrilaterals = faces(type, corners, 4);
            if (nodes.length == 5 && quadrilaterals.size() == 1) {
                IntStream baseFirst = IntStream.concat(Arrays.stream(quadrilaterals.get(0)), Arrays.stream(nodes));
                mesh.addCell(CellType.PYRAMID, baseFirst.distinct().toArray());
            } else if (nodes.length == 6 && triangles.size() == 2 && quadrilaterals.size() == 3) {
                mesh.addCell(CellType.PRISM, prism(triangles.get(0), quadrilaterals));
            } else {
                mesh.addCell(type, corners);
            }
        }
    }

    /** The nodes in their order, each once. */
    static int[] distinct(int[] nodes) {
        int[] kept = new int[nodes.length];
        int count = 0;
        for (int node : nodes) {
            if (indexOf(node, kept, count) < 0) {
                kept[count++] = node;
            }
        }
        return count == nodes.length ? kept : Arrays.copyOf(kept, count);
    }

    private static List<int[]> faces(CellType type, int[] corners, int size) {
        Cells cell = new Cells(new CellType[] {type}, new int[] {0, corners.length}, corners);
        return IntStream.range(0, type.faceCount())
                .mapToObj(face -> distinct(cell.nodesOfFace(0, face)))
                .filter(face -> face.length == size)
                .toList();
    }

    /** Each corner of the base is followed, round one of the sides, by the corner above it. */
    private static int[] prism(int[] base, List<int[]> sides) {
        int[] nodes = Arrays.copyOf(base, 6);
        for (int[] side : sides) {
            for (int k = 0; k < side.length; k++) {
                int corner = indexOf(side[k], base, 3);
                int next = side[(k + 1) % side.length];
                if (corner >= 0 && indexOf(next, base, 3) < 0) {
                    nodes[3 + corner] = next;
                }
            }
        }
        return nodes;
    }

    private static int indexOf(int node, int[] nodes, int count) {
        for (int at = 0; at < count; at++) {
            if (nodes[at] == node) {
                return at;
            }
        }
        return -1;
    }
}
