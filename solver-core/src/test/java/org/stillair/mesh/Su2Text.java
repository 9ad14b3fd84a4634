package org.stillair.mesh;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Meshes as SU2 text, for tests that need a file. */
public final class Su2Text {
    /** A unit square beside two triangles. Line 3 is the first cell, line 7 the first node. */
    public static final String SAMPLE = """
            NDIME= 2
            NELEM= 3
            9 0 1 4 3
            5 1 2 5
            5 1 5 4
            NPOIN= 6
            0.0 0.0
            1.0 0.0
            2.5e0 0.0
            0.0 1.0
            1.0 1.0
            2.5e0 1.0
            NMARK= 2
            MARKER_TAG= lower wall
            MARKER_ELEMS= 2
            3 0 1
            3 1 2
            MARKER_TAG= outer
            MARKER_ELEMS= 4
            3 2 5
            3 5 4
            3 4 3
            3 3 0
            """;

    private Su2Text() {}

    public static String of(Mesh mesh) {
        StringBuilder text = new StringBuilder("NDIME= " + mesh.dimension() + "\n");
        append(text, "NELEM", mesh.cells());
        text.append("NPOIN= ").append(mesh.nodeCount()).append('\n');
        for (int at = 0; at < mesh.points().length; at++) {
            text.append(mesh.points()[at]).append(at % 3 == 2 ? '\n' : ' ');
        }
        text.append("NMARK= ").append(mesh.boundaries().size()).append('\n');
        for (Mesh.Boundary boundary : mesh.boundaries()) {
            text.append("MARKER_TAG= ").append(boundary.name()).append('\n');
            append(text, "MARKER_ELEMS", boundary.faces());
        }
        return text.toString();
    }

    private static void append(StringBuilder text, String keyword, Cells cells) {
        text.append(keyword).append("= ").append(cells.count()).append('\n');
        for (int cell = 0; cell < cells.count(); cell++) {
            text.append(cells.types()[cell].vtkCode())
                    .append(Arrays.stream(cells.nodesOf(cell))
                            .mapToObj(node -> " " + node)
                            .collect(Collectors.joining()))
                    .append('\n');
        }
    }
}
