package org.stillair.reconstruction;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.stillair.physics.FaceBatch.CAPACITY;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.MEAN_FLOW;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;
import org.stillair.simd.VectorUnit;

/** {@link VanAlbada} on the Vector API, with a face in each lane. */
final class VectorVanAlbada implements Limiter {
    private static final VectorSpecies<Double> DOUBLES = VectorUnit.DOUBLES;
    private static final int LANES = DOUBLES.length();

    private final double ambient;
    private final double[][] weights = new double[MEAN_FLOW][CAPACITY];
    private final double[] mildness = new double[CAPACITY];

    VectorVanAlbada(Gas gas) {
        ambient = gas.ambientPressure();
        Arrays.fill(weights, VELOCITY, MEAN_FLOW, weights[VELOCITY]);
    }

    @Override
    public void limit(FaceGroup faces, FaceBatch batch, Slopes left, Slopes right) {
        int count = faces.shapes().count();
        weigh(count, batch.left, batch.right);
        limit(count, batch, left);
        limit(count, batch, right);
    }

    private void weigh(int count, double[][] left, double[][] right) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
            DoubleVector pL = fromArray(DOUBLES, left[PRESSURE], f);
            DoubleVector pR = fromArray(DOUBLES, right[PRESSURE], f);
            DoubleVector density = fromArray(DOUBLES, left[DENSITY], f)
                    .add(fromArray(DOUBLES, right[DENSITY], f))
                    .mul(0.5);
            DoubleVector perDensity = one.div(density);
            DoubleVector perPressure = one.div(pL.add(pR).mul(0.5).add(ambient));
            DoubleVector contrast = pR.sub(pL).mul(0.5).mul(perPressure);
            DoubleVector once = one.sub(contrast.mul(contrast));
            DoubleVector twice = once.mul(once);
            twice.mul(twice).intoArray(mildness, f);
            perDensity.mul(perDensity).intoArray(weights[DENSITY], f);
            perPressure.mul(perPressure).intoArray(weights[PRESSURE], f);
            density.mul(perPressure).mul(1 / Gas.GAMMA).intoArray(weights[VELOCITY], f);
        }
    }

    private void limit(int count, FaceBatch batch, Slopes side) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector products = DoubleVector.broadcast(DOUBLES, VanAlbada.THRESHOLD * VanAlbada.THRESHOLD);
            DoubleVector squares = products;
            for (int value = 0; value < MEAN_FLOW; value++) {
                DoubleVector weight = fromArray(DOUBLES, weights[value], f);
                DoubleVector across =
                        fromArray(DOUBLES, batch.right[value], f).sub(fromArray(DOUBLES, batch.left[value], f));
                DoubleVector behind =
                        fromArray(DOUBLES, side.change()[value], f).mul(2.0).sub(across);
                products = behind.mul(across).fma(weight.add(weight), products);
                squares = behind.fma(behind, across.mul(across)).fma(weight, squares);
            }
            fromArray(DOUBLES, mildness, f).mul(products).div(squares).intoArray(side.limiter(), f);
        }
    }
}
