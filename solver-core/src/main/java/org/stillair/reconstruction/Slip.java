package org.stillair.reconstruction;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.MEAN_FLOW;
import static org.stillair.physics.Point.PRESSURE;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;

/**
 * Jameson's symmetric limited positive reconstruction (1995). Both sides move towards each other by half of
 * L(a, b) = ½(a + b)·(1 − (|a − b|/(|a| + |b|))²), where a and b are the differences behind the two ends of the edge.
 * As in {@link VanAlbada}, those are vectors of relative changes.
 */
final class Slip implements Limiter {
    /** Relative changes well below this are left alone, so that a smooth extreme keeps its order. */
    private static final double THRESHOLD = 0.05;

    private final Gas gas;

    Slip(Gas gas) {
        this.gas = gas;
    }

    /** The mean of a and b is twice the mean of the gradients' changes, less the jump. */
    @Override
    public double kappa() {
        return -1;
    }

    @Override
    public void blend(FaceGroup faces, FaceBatch batch, Slopes left, Slopes right) {
        left.averageWith(right);
    }

    @Override
    public void limit(FaceGroup faces, FaceBatch batch, Slopes left, Slopes right) {
        for (int f = 0; f < faces.shapes().count(); f++) {
            double density = 0.5 * (batch.left[DENSITY][f] + batch.right[DENSITY][f]);
            double pressure = 0.5 * (batch.left[PRESSURE][f] + batch.right[PRESSURE][f]) + gas.ambientPressure();
            double perDensity = 1 / (density * density);
            double perPressure = 1 / (pressure * pressure);
            double perSound = density / (Gas.GAMMA * pressure);
            double aa = THRESHOLD * THRESHOLD;
            double bb = aa;
            double apart = 0;
            for (int value = 0; value < MEAN_FLOW; value++) {
                double weight = value == DENSITY ? perDensity : value == PRESSURE ? perPressure : perSound;
                double jump = batch.right[value][f] - batch.left[value][f];
                double a = 2 * left.change()[value][f] - jump;
                double b = 2 * right.change()[value][f] - jump;
                aa += weight * a * a;
                bb += weight * b * b;
                apart += weight * (a - b) * (a - b);
            }
            double contrast = 0.5 * (batch.right[PRESSURE][f] - batch.left[PRESSURE][f]) / pressure;
            double kept = Limiter.mildness(contrast) * (1 - apart / (aa + bb + 2 * Math.sqrt(aa * bb)));
            left.limiter()[f] = kept;
            right.limiter()[f] = kept;
        }
    }
}
