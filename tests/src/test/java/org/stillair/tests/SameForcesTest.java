package org.stillair.tests;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.tests.Workplace.COLUMNS;
import static org.stillair.tests.Workplace.ROWS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.api.Simulation;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.mesh.format.MeshFiles;
import org.stillair.results.Coefficients;

/** One channel gives one set of forces, whatever its format and however untidily it was saved. */
class SameForcesTest {
    private static final String FLOW = "[flow]\n\tequations = \"Euler\"  # inviscid\nmach = .5D0\n";
    private static final String BOUNDARIES = """
            [boundaries]
            "Lower Wall" = "wall"
            ROOF = "symmetry"
            inlet = "inflow"
            outlet = "outflow"
            """;

    @TempDir
    static Path folder;

    private static Mesh mesh;
    private static Coefficients clean;

    @BeforeAll
    static void solveTheCleanOne() throws IOException {
        Workplace work = new Workplace(folder);
        mesh = MeshFiles.read(work.path(Workplace.MESH));
        clean = Simulation.load(work.path(Workplace.CASE)).solve().forces();
    }

    /** The first node is unused, and the rest are in reverse. */
    @Test
    void inSu2sFormat() throws IOException {
        int last = mesh.nodeCount();
        List<String> lines = new ArrayList<>(List.of("% Exported", "NMARK= 4"));
        for (Mesh.Boundary boundary : mesh.boundaries()) {
            lines.add("MARKER_TAG= " + nameOf(boundary));
            lines.add("MARKER_ELEMS= " + boundary.faces().count());
            for (int face = 0; face < boundary.faces().count(); face++) {
                lines.add("3 " + nodes(boundary.faces(), face, last, -1));
            }
        }
        lines.addAll(List.of("NPOIN= " + (last + 1), "9 9 0 0"));
        for (int node = last - 1; node >= 0; node--) {
            lines.add(point(node) + "\t" + (last - node));
        }
        lines.addAll(List.of("NDIME= 2", "NELEM= " + mesh.cells().count()));
        for (int cell = 0; cell < mesh.cells().count(); cell++) {
            lines.add("9 " + nodes(mesh.cells(), cell, last, -1) + " " + cell);
        }
        lines.addAll(List.of("NPERIODIC= 1", "PERIODIC_INDEX= 0", "0 0 0", "FFD_NBOX= 0"));

        assertSameForces(save("untidy.su2", lines), BOUNDARIES);
    }

    @Test
    void inGmshs() throws IOException {
        List<String> lines =
                new ArrayList<>(List.of("$MeshFormat", "2.2 0 8", "$EndMeshFormat", "$PhysicalNames", "4"));
        List<String> elements = new ArrayList<>();
        for (int group = 1; group <= 4; group++) {
            Mesh.Boundary boundary = mesh.boundaries().get(group - 1);
            lines.add("1 " + group + " \"" + nameOf(boundary) + "\"");
            for (int face = 0; face < boundary.faces().count(); face++) {
                elements.add(elements.size() + " 1 2 " + group + " 1 " + nodes(boundary.faces(), face, 5, 2));
            }
        }
        for (int cell = 0; cell < mesh.cells().count(); cell++) {
            elements.add(elements.size() + " 3 2 9 1 " + nodes(mesh.cells(), cell, 5, 2));
        }
        lines.addAll(List.of("$EndPhysicalNames", "$Nodes", "" + mesh.nodeCount()));
        for (int node = 0; node < mesh.nodeCount(); node++) {
            lines.add((5 + 2 * node) + " " + point(node));
        }
        lines.addAll(List.of("$EndNodes", "$Elements", "" + elements.size()));
        lines.addAll(elements);
        lines.add("$EndElements");

        assertSameForces(save("untidy.msh", lines), BOUNDARIES);
    }

    /** The two blocks share the middle column, and the map says what each boundary is. */
    @Test
    void inTwoBlocksOfPlot3d() throws IOException {
        int half = COLUMNS / 2 + 1;
        List<String> lines = new ArrayList<>(List.of("2", half + " " + ROWS, half + " " + ROWS));
        for (int first : new int[] {0, half - 1}) {
            for (int axis = 0; axis < 2; axis++) {
                for (int point = 0; point < half * ROWS; point++) {
                    lines.add(fortran(mesh.points()[3 * (first + point % half + COLUMNS * (point / half)) + axis]));
                }
            }
        }
        String map = """
                2
                1 I J 1
                2 I J 1
                'subsonic_inflow_pt' 1 3 1 J 1 1
                'back_pressure' 2 4 1 J 1 1
                'tangency' 1 5 1 1 1 I
                'tangency' 2 5 1 1 1 I
                'symmetry_y' 1 6 1 1 1 I
                'symmetry_y' 2 6 1 1 1 I
                'one-to-one' 1 4 1 J 1 1 2 3 1 J 1 1 false
                """;
        save(
                "untidy.nmf",
                map.replace("I", "" + half).replace("J", "" + ROWS).lines().toList());

        assertSameForces(save("untidy.p2dfmt", lines), "");
    }

    private static void assertSameForces(Path file, String boundaries) throws IOException {
        String text = "[mesh]\nfile = '" + file.getFileName() + "'\n" + FLOW + boundaries;
        Coefficients forces = Simulation.load(save("untidy.toml", text.lines().toList()))
                .solve()
                .forces();

        assertThat(forces.lift()).isCloseTo(clean.lift(), within(1e-8)).isNotZero();
        assertThat(forces.drag()).isCloseTo(clean.drag(), within(1e-8));
        assertThat(forces.moment()).isCloseTo(clean.moment(), within(1e-8));
    }

    private static String nameOf(Mesh.Boundary boundary) {
        return boundary.name().endsWith("floor") ? "lower wall" : boundary.name();
    }

    /** Node n is written as offset + stride n, and every other element is wound backwards. */
    private static String nodes(Cells cells, int cell, int offset, int stride) {
        List<Integer> nodes = new ArrayList<>();
        for (int node : cells.nodesOf(cell)) {
            nodes.add(offset + stride * node);
        }
        if (cell % 2 == 1) {
            Collections.reverse(nodes);
        }
        return nodes.stream().map(String::valueOf).collect(Collectors.joining("\t"));
    }

    private static String point(int node) {
        Vector3 at = Vector3.at(mesh.points(), node);
        return fortran(at.x()) + "\t" + fortran(at.y()) + "\t0.25";
    }

    private static String fortran(double value) {
        return String.format(Locale.ROOT, "%.16E", value).replace('E', 'D');
    }

    private static Path save(String name, List<String> lines) throws IOException {
        return Files.writeString(folder.resolve(name), String.join(" \r\n\r\n", lines), UTF_16);
    }
}
