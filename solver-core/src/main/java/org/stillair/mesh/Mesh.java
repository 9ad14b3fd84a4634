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

    /** The mean position of some nodes. */
    public Vector3 middleOf(int... nodes) {
        Vector3 middle = Vector3.ZERO;
        for (int node : nodes) {
            middle = middle.plus(Vector3.at(points, node).times(1.0 / nodes.length));
        }
        return middle;
    }
}
