package org.stillair.mesh;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.stillair.input.InputException;

/** Checks that each cell and boundary face has the right dimension and names distinct nodes that exist. */
final class NodeCheck {
    private NodeCheck() {}

    static void run(Mesh mesh, Faults faults) {
        if (mesh.cells().count() == 0) {
            throw faults.ofMesh("the mesh has no cells; if it is only a surface, fill the space round it with a volume"
                    + " mesher, and save the volume cells too");
        }
        check(mesh, mesh.cells(), mesh.dimension(), faults::ofCell);
        for (int index = 0; index < mesh.boundaries().size(); index++) {
            int boundary = index;
            Cells faces = mesh.boundaries().get(boundary).faces();
            check(mesh, faces, mesh.dimension() - 1, (face, cause) -> faults.ofFace(boundary, face, cause));
        }
    }

    private static void check(
            Mesh mesh, Cells cells, int dimension, BiFunction<Integer, String, InputException> fault) {
        int[] nodes = cells.nodes();
        for (int cell = 0; cell < cells.count(); cell++) {
            int own = cells.types()[cell].dimension();
            if (own != dimension) {
                throw fault.apply(
                        cell, "is " + own + "D, but must be " + dimension + "D in a " + mesh.dimension() + "D mesh");
            }
            for (int at = cells.starts()[cell]; at < cells.starts()[cell + 1]; at++) {
                if (nodes[at] < 0 || nodes[at] >= mesh.nodeCount()) {
                    throw fault.apply(cell, outOfRange(mesh, nodes[at]));
                }
                for (int earlier = cells.starts()[cell]; earlier < at; earlier++) {
                    if (nodes[earlier] == nodes[at]) {
                        throw fault.apply(cell, "names node " + nodes[at] + " twice");
                    }
                }
            }
        }
    }

    private static String outOfRange(Mesh mesh, int node) {
        boolean fromOne =
                node == mesh.nodeCount() && Arrays.stream(mesh.cells().nodes()).noneMatch(used -> used == 0);
        return "names node " + node + ", but the mesh has " + mesh.nodeCount() + " nodes, numbered from 0"
                + (fromOne ? "; this file seems to number them from 1" : "");
    }
}
