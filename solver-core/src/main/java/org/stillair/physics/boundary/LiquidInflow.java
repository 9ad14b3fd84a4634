package org.stillair.physics.boundary;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Point;

/** A liquid at the free stream's total pressure and in its direction, at the flow's own speed. */
record LiquidInflow(FarField freeStream) implements OpenBoundary.Outside {
    @Override
    public void fill(FaceShapes shapes, FaceBatch batch, int f) {
        double speed = freeStream.speedAlong(batch.left, f);
        freeStream.fillAt(speed, shapes, batch, f);
        batch.right[Point.PRESSURE][f] = 0.5 * (1 - speed * speed);
    }
}
