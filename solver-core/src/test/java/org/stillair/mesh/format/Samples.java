package org.stillair.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshFile;
import org.stillair.mesh.Vector3;
import org.stillair.mesh.blocks.Block;

/** Writes meshes in the formats that the product only reads, from those formats' specifications. */
final class Samples {
    static final Mesh SOLID = Boxes.mixed(3, 2, 0.2, 1);
    static final Mesh FLAT = Boxes.mixed(2, 3, 0.2, 1);

    /** By type: line, triangle, quadrilateral, tetrahedron, pyramid, prism, hexahedron. */
    private static final int[] GMSH_CODES = {1, 2, 3, 4, 7, 6, 5};

    /** Two blocks of 5 by 3 points meet along y = 0, where a thin wall runs from x = 1 to x = 3. */
    static final String THIN_WALL_MAP = """
            # Block  IDIM JDIM KDIM \\
            2 \\
            1 5 3 1
            2 5 3 1
            'viscous_solid' 1 6 1 1 2 4
            'viscous_solid' 2 5 1 1 2 4
            'one-to-one' 1 6 1 1 1 2  2 5 1 1 1 2 false
            'one-to-one' 1 6 1 1 4 5  2 5 1 1 4 5 false
            'farfield_riem' 1 5 1 1 1 5
            'farfield_riem' 2 6 1 1 5 1
            'subsonic_inflow_pt' 1 3 1 3 1 1
            'subsonic_inflow_pt' 2 3 1 3 1 1
            'my exit' 1 4 1 3 1 1
            'my exit' 2 4 1 3 1 1
            """;

    static final List<Block> THIN_WALL =
            List.of(block(5, 3, 1, at -> at.plus(new Vector3(0, -2, 0))), block(5, 3, 1, at -> at));

    private Samples() {}

    /** A block whose points are a function of their indices. */
    static Block block(int ni, int nj, int nk, UnaryOperator<Vector3> shape) {
        double[] points = new double[3 * ni * nj * nk];
        for (int at = 0; at < ni * nj * nk; at++) {
            shape.apply(new Vector3(at % ni, at / ni % nj, at / ni / nj)).addTo(points, at);
        }
        return new Block(new int[] {ni, nj, nk}, points);
    }

    static byte[] plot3d(String form, List<Block> blocks, int coordinates, boolean counted, boolean blanked) {
        Tape out = new Tape(form);
        if (counted) {
            out.integers(blocks.size()).end();
        }
        blocks.forEach(block -> out.integers(Arrays.copyOf(block.sizes(), coordinates)));
        for (Block block : blocks) {
            out.end();
            int count = block.points().length / 3;
            for (int at = 0; at < coordinates * count; at++) {
                out.reals(block.points()[3 * (at % count) + at / count]);
            }
            out.integers(IntStream.range(0, blanked ? count : 0).map(at -> 1).toArray());
        }
        return out.bytes();
    }

    /** Entity and physical group 1 are the cells, and those from 2 up the boundaries. Nodes are tagged 5, 8, 11... */
    static byte[] gmsh(Mesh mesh, String version, String form) {
        Tape out = new Tape(form);
        List<Cells> groups = groups(mesh);
        out.text("$MeshFormat\n" + version + (out.binary() ? " 1 8\n" : " 0 8"));
        (out.binary() ? out.integers(1) : out).text("\n$EndMeshFormat\n$PhysicalNames\n" + (groups.size() - 1) + "\n");
        for (int group = 2; group <= groups.size(); group++) {
            out.text(mesh.dimension() - 1 + " " + group + " \""
                    + mesh.boundaries().get(group - 2).name() + "\"\n");
        }
        out.text("$EndPhysicalNames\n");
        if (version.equals("2.2")) {
            gmsh2(mesh, groups, out);
        } else {
            gmsh4(mesh, groups, out);
        }
        return out.text("\n$EndElements\n$Periodic\n0\n$EndPeriodic\n").bytes();
    }

    static byte[] ugrid(Mesh mesh, String form) {
        Tape out = new Tape(form);
        List<Cells> groups = groups(mesh);
        List<CellType> types = List.of(CellType.values()).subList(1, 7);
        Function<CellType, List<int[]>> rows = type -> IntStream.range(0, groups.size())
                .boxed()
                .flatMap(group -> IntStream.range(0, groups.get(group).count())
                        .filter(cell -> groups.get(group).types()[cell] == type)
                        .mapToObj(cell -> ugridRow(groups.get(group), cell, group)))
                .toList();
        out.naturals(mesh.nodeCount());
        types.forEach(type -> out.naturals(rows.apply(type).size()));
        out.end().reals(mesh.points());
        for (CellType type : types) {
            rows.apply(type).forEach(row -> out.naturals(Arrays.copyOf(row, type.nodeCount())));
            if (type == CellType.QUADRILATERAL) {
                types.subList(0, 2)
                        .forEach(face -> rows.apply(face).forEach(row -> out.naturals(row[face.nodeCount()])));
            }
        }
        if (mesh.dimension() == 2) {
            out.naturals(rows.apply(CellType.LINE).size());
            rows.apply(CellType.LINE).forEach(out::naturals);
        }
        return out.bytes();
    }

    static String mapbc(Mesh mesh, int... codes) {
        return codes.length + "\n"
                + IntStream.range(0, codes.length)
                        .mapToObj(at -> at + 1 + " " + codes[at] + " "
                                + mesh.boundaries().get(at).name() + "\n")
                        .collect(Collectors.joining());
    }

    /** A mesh as far as a flow depends on it: not the order of anything, and coordinates to single precision. */
    static List<String> essence(Mesh mesh) {
        List<String> rows = new ArrayList<>();
        List<Cells> groups = groups(mesh);
        for (int group = 0; group < groups.size(); group++) {
            Cells cells = groups.get(group);
            for (int cell = 0; cell < cells.count(); cell++) {
                rows.add((group == 0 ? "" : mesh.boundaries().get(group - 1).name())
                        + Arrays.stream(cells.nodesOf(cell))
                                .mapToObj(node -> Vector3.at(mesh.points(), node))
                                .map(at -> (float) at.x() + " " + (float) at.y() + " " + (float) at.z())
                                .sorted()
                                .toList());
            }
        }
        rows.add(mesh.nodeCount() + " nodes");
        return rows.stream().sorted().toList();
    }

    static Path save(Path folder, String name, byte[] bytes) {
        try {
            Files.deleteIfExists(folder.resolve(name));
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path save(Path folder, String name, String text) {
        return save(folder, name, text.getBytes(UTF_8));
    }

    static MeshFile load(Path file) {
        return MeshFiles.load(file, Optional.empty());
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static List<Cells> groups(Mesh mesh) {
        return Stream.concat(Stream.of(mesh.cells()), mesh.boundaries().stream().map(Mesh.Boundary::faces))
                .toList();
    }

    /** The nodes, and then the patch. A pyramid's base is its nodes 1, 2, 5 and 4. */
    private static int[] ugridRow(Cells cells, int cell, int patch) {
        int[] n = cells.nodesOf(cell);
        int[] nodes = cells.types()[cell] == CellType.PYRAMID ? new int[] {n[0], n[1], n[4], n[3], n[2]} : n;
        return IntStream.concat(Arrays.stream(nodes).map(node -> node + 1), IntStream.of(patch))
                .toArray();
    }

    private static void gmsh2(Mesh mesh, List<Cells> groups, Tape out) {
        out.text("$Nodes\n" + mesh.nodeCount() + "\n");
        for (int node = mesh.nodeCount() - 1; node >= 0; node--) {
            out.integers(tags(node))
                    .reals(Arrays.copyOfRange(mesh.points(), 3 * node, 3 * node + 3))
                    .end();
        }
        out.text("\n$EndNodes\n$Elements\n"
                + groups.stream().mapToInt(Cells::count).sum() + "\n");
        for (int group = 1; group <= groups.size(); group++) {
            Cells cells = groups.get(group - 1);
            for (int cell = 0; cell < cells.count(); cell++) {
                int code = GMSH_CODES[cells.types()[cell].ordinal()];
                out.integers(out.binary() ? new int[] {code, 1, 2, cell} : new int[] {cell, code, 2});
                out.integers(group, group).integers(tags(cells.nodesOf(cell))).end();
            }
        }
    }

    private static void gmsh4(Mesh mesh, List<Cells> groups, Tape out) {
        int[] counts = new int[4];
        counts[mesh.dimension() - 1] = groups.size() - 1;
        out.text("$Entities\n").naturals(counts).end();
        for (int group = 2; group <= groups.size(); group++) {
            out.integers(group)
                    .reals(0, 0, 0, 1, 1, 1)
                    .naturals(1)
                    .integers(group)
                    .naturals(0)
                    .end();
        }
        out.text("\n$EndEntities\n$Nodes\n")
                .naturals(1, mesh.nodeCount(), 5, tags(mesh.nodeCount() - 1)[0])
                .end();
        out.integers(mesh.dimension(), 1, 0).naturals(mesh.nodeCount()).end();
        out.naturals(tags(IntStream.range(0, mesh.nodeCount()).toArray())).reals(mesh.points());
        int total = groups.stream().mapToInt(Cells::count).sum();
        out.text("\n$EndNodes\n$Elements\n").naturals(total, total, 1, total).end();
        for (int group = 1; group <= groups.size(); group++) {
            Cells cells = groups.get(group - 1);
            for (int cell = 0; cell < cells.count(); cell++) {
                CellType type = cells.types()[cell];
                out.integers(type.dimension(), group, GMSH_CODES[type.ordinal()])
                        .naturals(1)
                        .end();
                out.naturals(cell + 1).naturals(tags(cells.nodesOf(cell))).end();
            }
        }
    }

    private static int[] tags(int... nodes) {
        return Arrays.stream(nodes).map(node -> 3 * node + 5).toArray();
    }
}
