package org.stillair.linear;

import org.stillair.comm.Communicator;

/**
 * Richardson's sweeps for as long as they converge, and a safer solver from then on. Sweeps that diverge still make a
 * linear map, but one that magnifies a few modes until single precision has no digits left for the others.
 */
final class GuardedSweeps implements InnerSolver {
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
        diverged = diverged || communicator.sum(sweeps.takeGrowth()) > 0;
    }

    @Override
    public boolean varies() {
        return diverged && fallback.varies();
    }
}
