package org.stillair.reconstruction;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stillair.physics.FaceBatch;
import org.stillair.simd.VectorUnit;

/** The extrapolation on the Vector API, with a face in each lane. */
final class VectorExtrapolation implements Extrapolation {
    private static final VectorSpecies<Double> DOUBLES = VectorUnit.DOUBLES;
    private static final int LANES = DOUBLES.length();

    private final double ofChange;
    private final double ofJump;

    VectorExtrapolation(double kappa) {
        ofChange = Extrapolation.toMidpoint(kappa, 1, 0);
        ofJump = Extrapolation.toMidpoint(kappa, 0, 1);
    }

    @Override
    public void move(int count, int value, double zero, FaceBatch batch, Slopes left, Slopes right) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector from = fromArray(DOUBLES, batch.left[value], f);
            DoubleVector to = fromArray(DOUBLES, batch.right[value], f);
            DoubleVector byJump = to.sub(from).mul(ofJump);
            DoubleVector forward = fromArray(DOUBLES, left.change()[value], f)
                    .mul(ofChange)
                    .add(byJump)
                    .mul(fromArray(DOUBLES, left.limiter(), f));
            DoubleVector least = from.sub(zero).mul(FLOOR - 1);
            forward.blend(least, forward.lt(least)).add(from).intoArray(batch.left[value], f);
            DoubleVector back = fromArray(DOUBLES, right.change()[value], f)
                    .mul(-ofChange)
                    .sub(byJump)
                    .mul(fromArray(DOUBLES, right.limiter(), f));
            least = to.sub(zero).mul(FLOOR - 1);
            back.blend(least, back.lt(least)).add(to).intoArray(batch.right[value], f);
        }
    }
}
