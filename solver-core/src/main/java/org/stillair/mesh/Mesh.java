package org.stillair.mesh;

import java.util.List;

/**
 * An unstructured mesh. As {@link MeshBuilder} gives it, every node is in use, every cell is wound
 * to have a positive volume, and the boundaries cover the domain's surface once, facing out of it.
 *
 * @param dimension 2 or 3
 * @param points x, y and z of each node; z is zero in 2D
 * @param cells the elements that fill the domain
 * @param boundaries the named parts of the domain's surface
 */
public record Mesh(int dimension, double[] points, Cells cells, List<Boundary> boundaries) {
    /** A named set of faces on the domain's surface. */
    public record Boundary(String name, Cells faces) {}

    public int nodeCount() {
        return points.length / 3;
    }

    /** The area vector of a face with these nodes; on a boundary it points out of the domain. */
    public Vector3 areaOf(int[] nodes) {
        Vector3 first = Vector3.at(points, nodes[0]);
        Vector3 second = Vector3.at(points, nodes[1]);
        if (nodes.length == 2) {
            return second.minus(first).turnedRight();
        }
        Vector3 across = Vector3.at(points, nodes[nodes.length - 1]).minus(second);
        return Vector3.at(points, nodes[2]).minus(first).cross(across).times(0.5);
    }

    /** The mean position of some nodes. */
    public Vector3 middleOf(int... nodes) {
        Vector3 middle = Vector3.ZERO;
        for (int node : nodes) {
            middle = middle.plus(Vector3.at(points, node).times(1.0 / nodes.length));
        }
        return middle;
    }
}
