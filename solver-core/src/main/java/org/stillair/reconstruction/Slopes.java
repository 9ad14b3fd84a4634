package org.stillair.reconstruction;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.Point;

/**
 * One side of a batch of faces, as a limiter sees it.
 *
 * @param change what the side's gradient gives for the change along the edge, from left to right, by value
 * @param limiter the share of the extrapolation that is kept, the same for all values
 */
record Slopes(double[][] change, double[] limiter) {
    Slopes() {
        this(new double[Point.MEAN_FLOW][FaceBatch.CAPACITY], new double[FaceBatch.CAPACITY]);
    }

    /** Gives both sides the mean of their changes, so that they extrapolate symmetrically. */
    void averageWith(Slopes other) {
        for (int value = 0; value < Point.MEAN_FLOW; value++) {
            double[] own = change[value];
            double[] others = other.change[value];
            for (int f = 0; f < own.length; f++) {
                own[f] = others[f] = 0.5 * (own[f] + others[f]);
            }
        }
    }
}
