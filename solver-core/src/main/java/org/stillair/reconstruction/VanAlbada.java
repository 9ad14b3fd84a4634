package org.stillair.reconstruction;

import static org.stillair.physics.FaceBatch.CAPACITY;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.MEAN_FLOW;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import java.util.Arrays;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;

/**
 * The limiter of van Albada, van Leer and Roberts (1982), (2ab + ε²)/(a² + b² + ε²), where b is the jump across the
 * face and a the difference behind it.
 *
 * <p>Here a and b are vectors of the changes in density, pressure and velocity, each relative to its local scale. One
 * limiter for all of them does not depend on how the axes are turned, and is not set off by a smooth extreme of one.
 */
final class VanAlbada implements Limiter {
    /** ε: relative changes well below this are left alone, whatever the mesh's units. */
    static final double THRESHOLD = 0.2;

    private final double ambient;

    private final double[][] weights = new double[VELOCITY + 1][CAPACITY];
    private final double[] mildness = new double[CAPACITY];
    private final double[] products = new double[CAPACITY];
    private final double[] squares = new double[CAPACITY];

    VanAlbada(Gas gas) {
        ambient = gas.ambientPressure();
    }

    @Override
    public void limit(FaceGroup faces, FaceBatch batch, Slopes left, Slopes right) {
        int count = faces.shapes().count();
        for (int f = 0; f < count; f++) {
            double density = 0.5 * (batch.left[DENSITY][f] + batch.right[DENSITY][f]);
            double pressure = 0.5 * (batch.left[PRESSURE][f] + batch.right[PRESSURE][f]) + ambient;
            double reciprocal = 1 / (density * pressure);
            double perDensity = reciprocal * pressure;
            double perPressure = reciprocal * density;
            mildness[f] = Limiter.mildness(0.5 * (batch.right[PRESSURE][f] - batch.left[PRESSURE][f]) * perPressure);
            weights[DENSITY][f] = perDensity * perDensity;
            weights[PRESSURE][f] = perPressure * perPressure;
            weights[VELOCITY][f] = density * perPressure * (1 / Gas.GAMMA);
        }
        limit(count, batch, left);
        limit(count, batch, right);
    }

    private void limit(int count, FaceBatch batch, Slopes side) {
        Arrays.fill(products, THRESHOLD * THRESHOLD);
        Arrays.fill(squares, THRESHOLD * THRESHOLD);
        for (int value = 0; value < MEAN_FLOW; value++) {
            accumulate(
                    count,
                    weights[Math.min(value, VELOCITY)],
                    batch.left[value],
                    batch.right[value],
                    side.change()[value]);
        }
        double[] limiter = side.limiter();
        for (int f = 0; f < count; f++) {
            limiter[f] = mildness[f] * products[f] / squares[f];
        }
    }

    private void accumulate(int count, double[] weight, double[] left, double[] right, double[] change) {
        for (int f = 0; f < count; f++) {
            double across = right[f] - left[f];
            double behind = 2 * change[f] - across;
            products[f] += 2 * weight[f] * behind * across;
            squares[f] += weight[f] * (behind * behind + across * across);
        }
    }
}
