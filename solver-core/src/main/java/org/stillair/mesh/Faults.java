package org.stillair.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.stillair.input.InputException;

/** Words the faults of a mesh, each with its line in the file and its place in space. */
record Faults(String source, Mesh mesh, CellList cells, List<CellList> boundaries) {
    InputException ofMesh(String cause) {
        return new InputException(source, cause);
    }

    /** A fault that reads "the triangle at (x, y)" and then the cause. */
    InputException ofCell(int cell, String cause) {
        String type = mesh.cells().types()[cell].name().toLowerCase(Locale.ROOT);
        return onLine(cells.line(cell), "the " + type + place(mesh.cells().nodesOf(cell)) + " " + cause);
    }

    /** A fault that reads "the face of boundary 'name' at (x, y)" and then the cause. */
    InputException ofFace(int boundary, int face, String cause) {
        Mesh.Boundary owner = mesh.boundaries().get(boundary);
        String subject = "the face of boundary '" + owner.name() + "'"
                + place(owner.faces().nodesOf(face));
        return onLine(boundaries.get(boundary).line(face), subject + " " + cause);
    }

    /** " at (x, y)" for the middle of some nodes, or nothing if one of them does not exist. */
    String place(int[] nodes) {
        boolean exist = Arrays.stream(nodes).allMatch(node -> node >= 0 && node < mesh.nodeCount());
        return exist ? " at " + mesh.middleOf(nodes).format(mesh.dimension()) : "";
    }

    private InputException onLine(int line, String message) {
        return new InputException(source, line, message);
    }
}
