package org.stillair.marching;

import java.util.Arrays;
import org.stillair.steady.SteadyProblem;

/**
 * Stops turbulence from swinging between two values, as it can where its source is far from linear and one stage takes
 * the whole of each update. An unknown that turns back without settling gets less of its updates, until it does settle.
 */
final class SwingDamper implements Relaxation {
    /** An update that undoes more than this share of the last is a swing. */
    private static final double SWING = 0.7;

    private static final float CUT = 0.6f;
    private static final float RECOVERY = 1.05f;
    private static final float LEAST = 0.05f;

    private final Relaxation relaxation;
    private final int size;
    private final int meanFlow;
    private final float[] shares;
    private final float[] last;

    SwingDamper(Relaxation relaxation, SteadyProblem problem) {
        this.relaxation = relaxation;
        size = problem.distribution().size();
        meanFlow = problem.meanFlowUnknowns();
        shares = new float[(size - meanFlow) * problem.distribution().owned()];
        last = new float[shares.length];
        Arrays.fill(shares, 1);
    }

    @Override
    public void refresh(double cfl) {
        relaxation.refresh(cfl);
    }

    @Override
    public void solve(double[] residual, double[] update) {
        relaxation.solve(residual, update);
        int variables = size - meanFlow;
        for (int k = 0; k < shares.length; k++) {
            int i = k / variables * size + meanFlow + k % variables;
            // A step of the mean flow alone says nothing of turbulence.
            if (update[i] != 0) {
                boolean swings = update[i] * last[k] < -SWING * last[k] * last[k];
                shares[k] = swings ? Math.max(LEAST, CUT * shares[k]) : Math.min(1, RECOVERY * shares[k]);
                last[k] = (float) update[i];
                update[i] *= shares[k];
            }
        }
    }

    @Override
    public void observe() {
        relaxation.observe();
    }
}
