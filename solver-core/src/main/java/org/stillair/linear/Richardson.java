package org.stillair.linear;

import java.util.Arrays;
import org.stillair.comm.Communicator;

/**
 * A fixed number of the steps x ← x + b − a·x, from x = b: the Neumann series of a matrix that is near the identity.
 * Unlike a Krylov method it needs no global reduction.
 */
final class Richardson implements InnerSolver {
    private final int owned;
    private final int steps;
    private final float[] guess;
    private final float[] product;
    private final double[] correctionSquares;

    /** Takes vectors of {@code length} entries, of which the first {@code owned} are this rank's. */
    Richardson(int owned, int length, int steps) {
        this.owned = owned;
        this.steps = steps;
        guess = new float[length];
        product = new float[length];
        correctionSquares = new double[steps];
    }

    @Override
    public void solve(LinearOperator a, float[] x) {
        System.arraycopy(x, 0, guess, 0, owned);
        for (int step = 0; step < steps; step++) {
            a.apply(guess, product);
            double squares = 0;
            for (int i = 0; i < owned; i++) {
                float correction = x[i] - product[i];
                guess[i] += correction;
                squares += (double) correction * correction;
            }
            correctionSquares[step] += squares;
        }
        System.arraycopy(guess, 0, x, 0, owned);
    }

    /** How many times larger the last corrections were than the first, in the solves since the last call. Collective. */
    double takeGrowth(Communicator communicator) {
        double[] ends = {correctionSquares[0], correctionSquares[steps - 1]};
        Arrays.fill(correctionSquares, 0);
        communicator.sum(ends, ends.length);
        return ends[0] > 0 ? Math.sqrt(ends[1] / ends[0]) : 0;
    }

    @Override
    public boolean varies() {
        return false;
    }
}
