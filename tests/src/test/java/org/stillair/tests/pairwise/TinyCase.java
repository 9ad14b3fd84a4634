package org.stillair.tests.pairwise;

import static org.stillair.tests.pairwise.Factor.CELLS;
import static org.stillair.tests.pairwise.Factor.DIMENSION;
import static org.stillair.tests.pairwise.Factor.EQUATIONS;
import static org.stillair.tests.pairwise.Factor.FLUX;
import static org.stillair.tests.pairwise.Factor.INCOMPRESSIBLE;
import static org.stillair.tests.pairwise.Factor.LEVELS;
import static org.stillair.tests.pairwise.Factor.LIMITER;
import static org.stillair.tests.pairwise.Factor.MESH;
import static org.stillair.tests.pairwise.Factor.METHOD;
import static org.stillair.tests.pairwise.Factor.PRECONDITIONER;
import static org.stillair.tests.pairwise.Factor.TURBULENCE;
import static org.stillair.tests.pairwise.Factor.WALL_MODEL;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.mesh.format.su2.Su2Writer;

/**
 * The case file of a row. A generated mesh is a NACA 0012, and a mesh file is a channel with a bump. All but
 * the wing and cut cells have the few hundred nodes that leave room for one coarse level. Nothing of the solver is tuned.
 */
final class TinyCase {
    /**
     * A marching method gains its digits at an even rate, so the last four of the default would show little and take most
     * of the time. This is still far below where a cycle that does not converge levels off. Newton's keeps the default.
     */
    static final double MARCHING_TOLERANCE = 1e-6;

    private static final String CHANNEL = "channel.su2";

    private final Row row;
    private final List<String> lines = new ArrayList<>();

    private TinyCase(Row row) {
        this.row = row;
        mesh();
        flow();
        add("[scheme]", assignment(FLUX), assignment(LIMITER));
        solver();
    }

    static Path write(Row row, Path folder) throws IOException {
        if (row.is(MESH, "file")) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(CHANNEL))) {
                Su2Writer.write(channel(row), out);
            }
        }
        return Files.write(folder.resolve("row.toml"), new TinyCase(row).lines);
    }

    private void mesh() {
        add("[mesh]");
        if (row.is(CELLS, "cut")) {
            add(assignment(CELLS));
        }
        if (row.is(MESH, "file")) {
            add("file = '" + CHANNEL + "'", "[boundaries]");
            add("xmin = 'inflow'", "xmax = 'outflow'", "ymin = 'wall'", "ymax = 'farfield'");
            if (row.is(DIMENSION, "3")) {
                add("zmin = 'symmetry'", "zmax = 'slip-wall'", "[reference]", "up = 'y'");
            }
        } else if (row.is(DIMENSION, "3")) {
            add("generate = 'wing'", "airfoil = 'naca0012'", "level = -1");
        } else {
            add("generate = 'airfoil'", "airfoil = 'naca0012'");
            boolean hybrid = row.is(CELLS, "unstructured");
            boolean tooFewToMerge = hybrid && row.is(LEVELS, "multigrid") && !row.is(EQUATIONS, "rans");
            add(hybrid ? "grid = 'hybrid'" : "", tooFewToMerge ? "level = -1.6" : "level = -2");
        }
    }

    private void flow() {
        add("[flow]", assignment(EQUATIONS), assignment(TURBULENCE), assignment(WALL_MODEL));
        add(row.is(INCOMPRESSIBLE, "true") ? "incompressible = true" : "mach = 0.5");
        add(row.is(MESH, "file") ? "alpha = 0" : "alpha = 2");
        add(row.is(EQUATIONS, "rans") ? "reynolds = 1e6" : "reynolds = 500");
        // A subsonic flow would be found to need no Euler region, and the row would couple nothing.
        add("[euler-region]", "point = [0.4, 0, 0]", "normal = [1, 0, 0]");
    }

    private void solver() {
        add("[solver]", assignment(PRECONDITIONER));
        add(
                row.is(METHOD, Factor.WITH_GMRES)
                        ? "method = 'backward-euler'\nlinear-solver = 'gmres'"
                        : assignment(METHOD));
        if (row.marches()) {
            add("tolerance = " + MARCHING_TOLERANCE);
        }
        if (row.is(LEVELS, "sequencing")) {
            add("sequencing = 1");
        } else if (row.is(LEVELS, "multigrid")) {
            add("multigrid-levels = 3");
        } else if (row.marches()) {
            add("multigrid-levels = 1");
        }
    }

    private static Mesh channel(Row row) {
        boolean flat = row.is(DIMENSION, "2");
        CellType block = flat ? CellType.QUADRILATERAL : CellType.HEXAHEDRON;
        CellType simplex = flat ? CellType.TRIANGLE : CellType.TETRAHEDRON;
        int clustering = !row.is(EQUATIONS, "rans") ? 2 : row.is(WALL_MODEL, "none") ? 8 : 5;
        int side = row.is(LEVELS, "multigrid") ? 7 : 6;
        // With eleven layers each is twice the one below. At three times, Rusanov's flux is unstable in time.
        int[] counts =
                flat ? new int[] {15, 15} : clustering == 8 ? new int[] {side, 11, 4} : new int[] {side, side, side};
        Mesh box = Boxes.regular(row.is(CELLS, "structured") ? block : simplex, counts);
        return Boxes.moved(box, point -> {
            double up = Math.expm1(clustering * point.y()) / Math.expm1(clustering);
            double floor = 0.02 * (1 - point.z() / 2) * Math.pow(Math.sin(Math.PI * point.x()), 4);
            return new Vector3(point.x(), floor + up * (0.5 - floor), point.z());
        });
    }

    private String assignment(Factor factor) {
        return factor.key() + " = '" + row.word(factor) + "'";
    }

    private void add(String... more) {
        lines.addAll(List.of(more));
    }
}
