package org.stillair.reconstruction;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stillair.physics.Point;
import org.stillair.simd.VectorUnit;

/** Sums stencils on the Vector API, with a value in each lane. Spare lanes work on the values that follow. */
final class VectorGradientKernel implements Gradients.Kernel {
    private static final VectorSpecies<Double> DOUBLES =
            VectorUnit.DOUBLES.length() > Gradients.ROW ? DoubleVector.SPECIES_512 : VectorUnit.DOUBLES;

    private static final int LANES = DOUBLES.length();

    /** Whether a second vector fits in a row. It shares the first one's walk over the stencil. */
    private static final boolean PAIRED = 2 * LANES <= Gradients.ROW;

    @Override
    public void sum(Stencils stencils, int[] volumes, double[] points, int count, double[] gradients) {
        for (int volume : volumes) {
            for (int value = 0; value < count; value += 2 * LANES) {
                sum(stencils, volume, points, value, gradients);
            }
        }
    }

    private static void sum(Stencils stencils, int volume, double[] points, int value, double[] gradients) {
        int[] starts = stencils.graph().starts();
        int[] neighbours = stencils.graph().neighbours();
        double[] weights = stencils.weights();
        DoubleVector own = fromArray(DOUBLES, points, volume * Point.WIDTH + value);
        DoubleVector nextOwn = PAIRED ? fromArray(DOUBLES, points, volume * Point.WIDTH + value + LANES) : own;
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector x = zero;
        DoubleVector y = x;
        DoubleVector z = x;
        DoubleVector nextX = x;
        DoubleVector nextY = x;
        DoubleVector nextZ = x;
        for (int k = starts[volume]; k < starts[volume + 1]; k++) {
            int other = neighbours[k] * Point.WIDTH + value;
            DoubleVector weightX = DoubleVector.broadcast(DOUBLES, weights[3 * k]);
            DoubleVector weightY = DoubleVector.broadcast(DOUBLES, weights[3 * k + 1]);
            DoubleVector weightZ = DoubleVector.broadcast(DOUBLES, weights[3 * k + 2]);
            DoubleVector difference = fromArray(DOUBLES, points, other).sub(own);
            x = difference.fma(weightX, x);
            y = difference.fma(weightY, y);
            z = difference.fma(weightZ, z);
            if (PAIRED) {
                difference = fromArray(DOUBLES, points, other + LANES).sub(nextOwn);
                nextX = difference.fma(weightX, nextX);
                nextY = difference.fma(weightY, nextY);
                nextZ = difference.fma(weightZ, nextZ);
            }
        }
        // A sum is never the receiver of a call; see VectorUnit.
        int at = Gradients.index(volume, value);
        zero.add(x).intoArray(gradients, at);
        zero.add(y).intoArray(gradients, at + Gradients.ROW);
        zero.add(z).intoArray(gradients, at + 2 * Gradients.ROW);
        if (PAIRED) {
            zero.add(nextX).intoArray(gradients, at + LANES);
            zero.add(nextY).intoArray(gradients, at + LANES + Gradients.ROW);
            zero.add(nextZ).intoArray(gradients, at + LANES + 2 * Gradients.ROW);
        }
    }
}
