package org.stillair.steady;

/** Tells a solve that is getting nowhere from one that is merely slow. */
final class Progress {
    /** The residual of a run that converges may rise for dozens of steps while turbulence spreads or a shock moves. */
    static final int PATIENCE = 80;

    /** The steps of a last resort are short and cheap, and take hundreds to leave an unstable state. */
    static final int LAST_PATIENCE = 400;

    /** The fall that counts as progress. */
    private static final double FALL = 0.5;

    private final int patience;
    private double mark = Double.POSITIVE_INFINITY;
    private int stepsSinceMark;

    Progress(int patience) {
        this.patience = patience;
    }

    void observe(double residual) {
        stepsSinceMark++;
        if (residual < FALL * mark) {
            mark = residual;
            stepsSinceMark = 0;
        }
    }

    boolean stalled() {
        return stepsSinceMark >= patience;
    }
}
