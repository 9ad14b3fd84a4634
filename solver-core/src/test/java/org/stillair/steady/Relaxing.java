package org.stillair.steady;

import java.util.Arrays;
import org.stillair.comm.Halo;
import org.stillair.comm.Solo;
import org.stillair.graph.Graph;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;

/**
 * One volume that obeys dq/dt = −q, with an unknown of the mean flow and one of turbulence. An update may change the first
 * by 100 at most.
 */
record Relaxing(double[] uniformState, double[] rowScales, boolean needsExactSteps) implements SteadyProblem {
    @Override
    public Distribution distribution() {
        Graph alone = Graph.ofEdges(1, new int[0], new int[0]);
        return new Distribution(alone, 2, 1, new int[1], new double[1], Halo.NONE, new Solo());
    }

    @Override
    public int meanFlowUnknowns() {
        return 1;
    }

    @Override
    public double[] uniformState() {
        return uniformState.clone();
    }

    @Override
    public void residual(double[] state, double[] residual) {
        System.arraycopy(state, 0, residual, 0, 2);
    }

    @Override
    public void linearize(double[] state, boolean stable, BlockMatrix jacobian) {
        inertia(state, jacobian);
    }

    @Override
    public void inertia(double[] state, BlockMatrix inertia) {
        Arrays.fill(inertia.values(), 0);
        inertia.values()[0] = 1;
        inertia.values()[3] = 1;
    }

    @Override
    public void limit(double[] state, double[] update, double[] room) {
        room[0] = 100 / Math.abs(update[0]);
        update[0] *= Math.min(1, room[0]);
    }

    /** Turbulence cannot be negative. */
    @Override
    public void constrain(double[] state) {
        state[1] = Math.max(0, state[1]);
    }
}
