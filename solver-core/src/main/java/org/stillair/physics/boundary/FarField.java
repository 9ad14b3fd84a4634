package org.stillair.physics.boundary;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Point;

/** The free stream itself. */
record FarField(FreeStream stream) implements OpenBoundary.Outside {
    @Override
    public void fill(FaceShapes shapes, FaceBatch batch, int f) {
        for (int value = 0; value < Point.WIDTH; value++) {
            batch.right[value][f] = stream.value(value);
        }
    }

    /** The part of a side's velocity that is along the stream. */
    double speedAlong(double[][] side, int f) {
        double along = 0;
        for (int d = 0; d < 3; d++) {
            along += side[Point.VELOCITY + d][f] * stream.frame().stream()[d];
        }
        return along;
    }

    /** Sets the right state to the stream at another speed. */
    void fillAt(double speed, FaceShapes shapes, FaceBatch batch, int f) {
        fill(shapes, batch, f);
        for (int d = 0; d < 3; d++) {
            batch.right[Point.VELOCITY + d][f] *= speed;
        }
    }
}
