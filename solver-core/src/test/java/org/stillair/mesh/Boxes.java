package org.stillair.mesh;

import static org.stillair.mesh.CellType.HEXAHEDRON;
import static org.stillair.mesh.CellType.PRISM;
import static org.stillair.mesh.CellType.PYRAMID;
import static org.stillair.mesh.CellType.QUADRILATERAL;
import static org.stillair.mesh.CellType.TETRAHEDRON;
import static org.stillair.mesh.CellType.TRIANGLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Meshes of the unit square or cube, with the boundaries xmin, xmax, ymin, ymax and, in 3D, zmin and zmax.
 *
 * <p>Jitter moves each node at random within a box of that fraction of the spacing, but never off a boundary. Up to
 * 0.4 leaves every cell sound.
 */
public final class Boxes {
    /** The types that can fill a domain. */
    public static final List<CellType> TYPES =
            List.of(TRIANGLE, QUADRILATERAL, TETRAHEDRON, PYRAMID, PRISM, HEXAHEDRON);

    private static final List<String> SIDES = List.of("xmin", "xmax", "ymin", "ymax", "zmin", "zmax");

    private final int dimension;
    private final int[] counts;
    private final MeshBuilder builder;
    private final List<Vector3> points = new ArrayList<>();

    private Boxes(int dimension, int cellsPerSide, double jitter, long seed) {
        this(IntStream.range(0, dimension).map(axis -> cellsPerSide).toArray(), jitter, seed);
    }

    private Boxes(int[] counts, double jitter, long seed) {
        this.counts = counts;
        dimension = counts.length;
        builder = new MeshBuilder("box", dimension);
        SIDES.subList(0, 2 * dimension).forEach(builder::addBoundary);
        Random random = new Random(seed);
        int nodes = Arrays.stream(counts).reduce(1, (product, count) -> product * (count + 1));
        for (int node = 0; node < nodes; node++) {
            double[] point = new double[3];
            int rest = node;
            for (int axis = 0; axis < dimension; axis++) {
                int index = rest % (counts[axis] + 1);
                double shift = index % counts[axis] == 0 ? 0 : jitter * (random.nextDouble() - 0.5);
                point[axis] = (index + shift) / counts[axis];
                rest /= counts[axis] + 1;
            }
            addNode(Vector3.at(point, 0));
        }
    }

    /** A box of one type of cell. */
    public static Mesh of(CellType type, int cellsPerSide, double jitter, long seed) {
        return new Boxes(type.dimension(), cellsPerSide, jitter, seed).fill(type);
    }

    /** A regular box with its own count of cells along each axis. */
    public static Mesh regular(CellType type, int... counts) {
        return new Boxes(counts, 0, 0).fill(type);
    }

    /** A box that holds every type of cell of its dimension, given two or more cells per side. */
    public static Mesh mixed(int dimension, int cellsPerSide, double jitter, long seed) {
        Boxes box = new Boxes(dimension, cellsPerSide, jitter, seed);
        List<CellType> columns = dimension == 2 ? List.of(QUADRILATERAL, TRIANGLE) : List.of(HEXAHEDRON, PRISM);
        return box.fill(
                (i, j, k) -> box.addBlock(columns.get((i + j) % 2), i, j, k, (j + k) % 2 == 1 && dimension == 3));
    }

    /** The same cells with every node moved, by a map that must not mirror them. */
    public static Mesh moved(Mesh mesh, UnaryOperator<Vector3> map) {
        double[] points = new double[mesh.points().length];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            map.apply(Vector3.at(mesh.points(), node)).addTo(points, node);
        }
        return new Mesh(mesh.dimension(), points, mesh.cells(), mesh.boundaries());
    }

    private Mesh fill(CellType type) {
        return fill((i, j, k) -> addBlock(type, i, j, k, false));
    }

    private Mesh fill(Block block) {
        for (int k = 0; k < (dimension == 3 ? counts[2] : 1); k++) {
            for (int j = 0; j < counts[1]; j++) {
                for (int i = 0; i < counts[0]; i++) {
                    block.add(i, j, k);
                }
            }
        }
        return builder.build();
    }

    /** Fills one square or cube. A corner's digit has a bit for each of x, y and z. */
    private void addBlock(CellType type, int i, int j, int k, boolean split) {
        List<String> cells =
                switch (type) {
                    case TRIANGLE -> List.of("013", "032");
                    case QUADRILATERAL -> List.of("0132");
                    case TETRAHEDRON -> List.of("0137", "0157", "0237", "0267", "0457", "0467");
                    case PRISM -> List.of("013457", "032476");
                    case PYRAMID, HEXAHEDRON -> List.of("01324576");
                    case LINE -> throw new IllegalArgumentException("lines fill no box");
                };
        int row = counts[0] + 1;
        int rows = counts[1] + 1;
        for (String corners : cells) {
            int[] nodes = corners.chars()
                    .map(digit -> i + (digit & 1) + row * (j + ((digit >> 1) & 1) + rows * (k + ((digit >> 2) & 1))))
                    .toArray();
            if (type == PYRAMID || split) {
                addSplit(type == PYRAMID ? HEXAHEDRON : type, nodes);
            } else {
                addCell(type, nodes);
            }
        }
    }

    /** Joins each face of a cell to a new node in its middle. */
    private void addSplit(CellType type, int[] nodes) {
        Vector3 sum = Arrays.stream(nodes).mapToObj(points::get).reduce(Vector3.ZERO, Vector3::plus);
        int apex = addNode(sum.times(1.0 / nodes.length));
        for (int face = 0; face < type.faceCount(); face++) {
            int[] cone = Arrays.copyOf(face(type, nodes, face), type.faceSize(face) + 1);
            cone[cone.length - 1] = apex;
            addCell(cone.length == 4 ? TETRAHEDRON : PYRAMID, cone);
        }
    }

    private void addCell(CellType type, int[] nodes) {
        builder.addCell(type, nodes);
        for (int face = 0; face < type.faceCount(); face++) {
            int[] corners = face(type, nodes, face);
            for (int side = 0; side < 2 * dimension; side++) {
                if (liesOn(side, corners)) {
                    builder.addFace(SIDES.get(side), CellType.ofFace(corners.length), corners);
                }
            }
        }
    }

    private boolean liesOn(int side, int[] nodes) {
        for (int node : nodes) {
            if (points.get(node).component(side / 2) != side % 2) {
                return false;
            }
        }
        return true;
    }

    private int addNode(Vector3 point) {
        points.add(point);
        return builder.addNode(point.x(), point.y(), point.z());
    }

    private static int[] face(CellType type, int[] nodes, int face) {
        return new Cells(new CellType[] {type}, new int[] {0, nodes.length}, nodes).nodesOfFace(0, face);
    }

    private interface Block {
        void add(int i, int j, int k);
    }
}
