package org.stillair.steady;

import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;

/**
 * A discrete system R(q) = 0, as every steady solver sees it.
 *
 * <p>A state holds {@code distribution().size()} unknowns for each local volume, in units that make all of them of
 * order one: that is the linear system's column scaling. Methods read a state's owned entries and refresh its halo
 * themselves, so all of them are collective.
 */
public interface SteadyProblem {
    Distribution distribution();

    /** How many of a volume's unknowns, from the first on, are the mean flow's. The rest are turbulence. */
    int meanFlowUnknowns();

    /** The uniform stream, whose residual all others are measured against. */
    double[] uniformState();

    /** Sets the owned entries of {@code residual} to the net outflow from each volume. */
    void residual(double[] state, double[] residual);

    /** For each owned equation, the factor that makes its residual comparable with all others: the row scaling. */
    double[] rowScales();

    /**
     * Assembles an approximation of ∂R/∂q that couples nearest neighbours only.
     *
     * @param stable whether to leave out the terms that amplify a disturbance, which far from the solution would turn a
     *     long step the wrong way
     */
    void linearize(double[] state, boolean stable, BlockMatrix jacobian);

    /** Sets a block-diagonal matrix to the pseudo-time term at a CFL number of one. */
    void inertia(double[] state, BlockMatrix inertia);

    /**
     * Cuts an update back, volume by volume, to what keeps the state safely physical.
     *
     * @param room receives, for each owned volume, the multiple of its update that would just reach a limit
     */
    void limit(double[] state, double[] update, double[] room);

    /** Makes a state meet the conditions that boundaries impose on it directly. */
    void constrain(double[] state);

    /**
     * Lets a problem that adapts to its state do so, between steps. Returns whether its residual may have changed, which
     * is the same on all ranks.
     */
    default boolean revise(double[] state) {
        return false;
    }

    /** Whether {@link #linearize} has to leave out so much that it can only precondition, and never lead a step. */
    default boolean needsExactSteps() {
        return false;
    }
}
