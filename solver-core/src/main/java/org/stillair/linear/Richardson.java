package org.stillair.linear;

/**
 * A fixed number of the steps x ← x + b − a·x, from x = b: the Neumann series of a matrix that is near the identity.
 * Unlike a Krylov method it needs no global reduction.
 */
final class Richardson implements InnerSolver {
    private final int owned;
    private final int steps;
    private final float[] guess;
    private final float[] product;
    private double growth;

    /** Takes vectors of {@code length} entries, of which the first {@code owned} are this rank's. */
    Richardson(int owned, int length, int steps) {
        this.owned = owned;
        this.steps = steps;
        guess = new float[length];
        product = new float[length];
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
            growth += (step == steps - 1 ? squares : 0) - (step == 0 ? squares : 0);
        }
        System.arraycopy(guess, 0, x, 0, owned);
    }

    /** This rank's squares of the last corrections less those of the first, summed over the solves since the last call. */
    double takeGrowth() {
        double taken = growth;
        growth = 0;
        return taken;
    }

    @Override
    public boolean varies() {
        return false;
    }
}
