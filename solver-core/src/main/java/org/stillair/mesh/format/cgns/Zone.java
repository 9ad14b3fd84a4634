package org.stillair.mesh.format.cgns;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What structured and unstructured zones have alike: coordinates and boundary conditions. */
record Zone(CgnsNode node, Families families) {
    /**
     * One boundary condition.
     *
     * @param indices two opposite corners if {@code range}, or else a list
     * @param atVertices whether those are indices of nodes, rather than of faces
     */
    record Condition(CgnsNode node, String boundary, int[] indices, boolean range, boolean atVertices) {}

    /** The x, y and z of each node, of which the zone says that it has so many. */
    double[] points(double count) {
        CgnsNode grid = node.child("GridCoordinates");
        double[] x = coordinates(grid.child("CoordinateX"), count);
        double[] points = new double[3 * x.length];
        for (int axis = 0; axis < 3; axis++) {
            Optional<CgnsNode> array = grid.find("Coordinate" + "XYZ".charAt(axis));
            if (array.isPresent()) {
                double[] values = axis == 0 ? x : coordinates(array.get(), count);
                for (int point = 0; point < values.length; point++) {
                    points[3 * point + axis] = values[point];
                }
            }
        }
        return points;
    }

    List<Condition> conditions() {
        return node.children("ZoneBC_t").stream()
                .flatMap(list -> list.children("BC_t").stream())
                .map(this::condition)
                .toList();
    }

    private Condition condition(CgnsNode condition) {
        for (String kind : List.of("PointRange", "PointList", "ElementRange", "ElementList")) {
            Optional<CgnsNode> indices = condition.find(kind);
            if (indices.isPresent()) {
                boolean range = kind.endsWith("Range");
                String location =
                        condition.find("GridLocation").map(CgnsNode::text).orElse("Vertex");
                boolean atVertices = kind.startsWith("Point") && location.equals("Vertex");
                String boundary = families.boundaryOf(condition);
                return new Condition(condition, boundary, indices.get().integers(range ? 2 : 1), range, atVertices);
            }
        }
        throw condition.error("has no PointRange or PointList");
    }

    private static double[] coordinates(CgnsNode array, double count) {
        double[] values = array.reals();
        if (values.length != count) {
            throw array.error(String.format(
                    Locale.ROOT,
                    "has %d values, but its zone promises %.0f nodes; layers of rind cannot be read",
                    values.length,
                    count));
        } else if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw array.error("has a value that is not finite");
        }
        return values;
    }
}
