package org.stillair.cases.structured;

import org.stillair.mesh.Vector3;

/**
 * Grows a grid from an open curve, to its left, by marching it along its normals. The front r(i) at distance d obeys
 *
 * <pre>dr/dd = n + SMOOTHING d r'' / |r'|^2</pre>
 *
 * so grid lines leave the curve at right angles. The second term, taken implicitly, evens out corners and spacings over
 * a width in proportion to d: lines from a hollow never meet, and fine spacing does not streak to the far field.
 */
final class Front {
    private static final double SMOOTHING = 0.12;

    /** Coarse grids take several steps for a layer, so that all levels follow the same lines. */
    private static final int FEWEST_STEPS = 128;

    private Front() {}

    /** The nodes {@code [i][j]} of a grid, with the curve at {@code j = 0}. */
    static Vector3[][] march(Vector3[] curve, int layers, Heights heights) {
        int stepsPerLayer = (FEWEST_STEPS + layers - 1) / layers;
        double[][] distances = new double[curve.length][];
        Vector3[][] grid = new Vector3[curve.length][layers + 1];
        for (int i = 0; i < curve.length; i++) {
            distances[i] = heights.along(i, stepsPerLayer * layers);
        }
        Vector3[] front = curve;
        for (int step = 0; step <= stepsPerLayer * layers; step++) {
            front = step == 0 ? front : advance(front, distances, step);
            for (int i = 0; i < curve.length && step % stepsPerLayer == 0; i++) {
                grid[i][step / stepsPerLayer] = front[i];
            }
        }
        return grid;
    }

    /** One step, by Thomas's algorithm for the displacements. */
    private static Vector3[] advance(Vector3[] front, double[][] distances, int step) {
        int last = front.length - 1;
        double[] coupling = new double[front.length];
        Vector3[] moves = new Vector3[front.length];
        for (int i = 0; i <= last; i++) {
            Vector3 behind = i > 0 ? front[i].minus(front[i - 1]) : front[1].minus(front[0]);
            Vector3 ahead = i < last ? front[i + 1].minus(front[i]) : behind;
            double height = distances[i][step] - distances[i][step - 1];
            moves[i] = behind.unit().plus(ahead.unit()).unit().turnedRight().times(-height);
            if (i > 0 && i < last) {
                double spacing = (behind.length() + ahead.length()) / 2;
                // In a sharp hollow the normals converge from the very first step.
                double hollow = Math.max(0, behind.unit().cross(ahead.unit()).z());
                double weight = (SMOOTHING * distances[i][step - 1] / spacing + hollow * hollow) * height / spacing;
                double pivot = 1 + weight * (2 - coupling[i - 1]);
                coupling[i] = weight / pivot;
                moves[i] = moves[i].plus(ahead.minus(behind).plus(moves[i - 1]).times(weight))
                        .times(1 / pivot);
            }
        }
        Vector3[] next = new Vector3[front.length];
        for (int i = last; i >= 0; i--) {
            moves[i] = i < last ? moves[i].plus(moves[i + 1].times(coupling[i])) : moves[i];
            next[i] = front[i].plus(moves[i]);
        }
        return next;
    }

    /** The distances from the curve at which one grid line's steps end, starting with 0. */
    interface Heights {
        double[] along(int line, int steps);
    }
}
