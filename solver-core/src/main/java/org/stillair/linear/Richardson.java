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
            for (int i = 0; i < owned; i++) {
                guess[i] += x[i] - product[i];
            }
        }
        System.arraycopy(guess, 0, x, 0, owned);
    }

    @Override
    public boolean varies() {
        return false;
    }
}
