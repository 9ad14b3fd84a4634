package org.stillair.mesh;

import java.util.Arrays;

/** The smallest box along the axes that holds some points. */
public record Box(Vector3 lowest, Vector3 highest) {
    public static Box around(double[] points, int[] nodes) {
        double[] lowest = Arrays.copyOfRange(points, 3 * nodes[0], 3 * nodes[0] + 3);
        double[] highest = lowest.clone();
        for (int node : nodes) {
            for (int axis = 0; axis < 3; axis++) {
                lowest[axis] = Math.min(lowest[axis], points[3 * node + axis]);
                highest[axis] = Math.max(highest[axis], points[3 * node + axis]);
            }
        }
        return new Box(Vector3.at(lowest, 0), Vector3.at(highest, 0));
    }

    public Vector3 extent() {
        return highest.minus(lowest);
    }
}
