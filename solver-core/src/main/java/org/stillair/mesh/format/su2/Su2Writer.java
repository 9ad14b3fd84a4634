package org.stillair.mesh.format.su2;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;

/** Writes a mesh in SU2's text format, with coordinates that read back to the last bit. */
public final class Su2Writer {
    private Su2Writer() {}

    public static void write(Mesh mesh, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write("NDIME= " + mesh.dimension() + "\n");
        elements(out, "NELEM", mesh.cells());
        out.write("NPOIN= " + mesh.nodeCount() + "\n");
        for (int node = 0; node < mesh.nodeCount(); node++) {
            for (int axis = 0; axis < mesh.dimension(); axis++) {
                out.write(mesh.points()[3 * node + axis] + " ");
            }
            out.write(node + "\n");
        }
        out.write("NMARK= " + mesh.boundaries().size() + "\n");
        for (Mesh.Boundary boundary : mesh.boundaries()) {
            out.write("MARKER_TAG= " + boundary.name().replaceAll("\\p{Cntrl}", " ") + "\n");
            elements(out, "MARKER_ELEMS", boundary.faces());
        }
        out.flush();
    }

    private static void elements(Writer out, String keyword, Cells cells) throws IOException {
        out.write(keyword + "= " + cells.count() + "\n");
        for (int cell = 0; cell < cells.count(); cell++) {
            out.write(String.valueOf(cells.types()[cell].vtkCode()));
            for (int node : cells.nodesOf(cell)) {
                out.write(" " + node);
            }
            out.write('\n');
        }
    }
}
