package org.stillair.linear;

import org.stillair.comm.Communicator;

/**
 * Richardson's sweeps until they diverge badly, and a safer solver from then on. Sweeps that diverge still make a
 * linear map, but one that magnifies a few modes until single precision has no digits left for the others.
 */
final class GuardedSweeps implements InnerSolver {
    /** The outer solver makes up for less than this, which costs it one digit at most. */
    private static final double TOLERATED_GROWTH = 10;

    private final Richardson sweeps;
    private final InnerSolver fallback;
    private final Communicator communicator;
    private boolean diverged;

    GuardedSweeps(Richardson sweeps, InnerSolver fallback, Communicator communicator) {
        this.sweeps = sweeps;
        this.fallback = fallback;
        this.communicator = communicator;
    }

    @Override
    public void solve(LinearOperator a, float[] x) {
        (diverged ? fallback : sweeps).solve(a, x);
    }

    @Override
    public void review() {
        diverged = diverged || sweeps.takeGrowth(communicator) > TOLERATED_GROWTH;
    }

    @Override
    public boolean varies() {
        return diverged && fallback.varies();
    }
}
