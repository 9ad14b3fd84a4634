package org.stillair.marching;

import org.stillair.linear.BlockMatrix;
import org.stillair.steady.Marching.LocalPreconditioner;
import org.stillair.steady.SteadyProblem;
import org.stillair.volumes.Subdomain;

/** A steady problem that is the end of a flow in time, with what time-marching methods need to know of that flow. */
public interface MarchingProblem extends SteadyProblem {
    /** The residual without its dissipation, viscous or numerical. It is cheaper than the whole. */
    void centralResidual(double[] state, double[] residual);

    /**
     * Sets a block-diagonal matrix to the time term of an explicit step in which the fastest wave crosses each volume.
     * The rows of conditions that boundaries impose are as in the Jacobian.
     */
    void explicitInertia(double[] state, LocalPreconditioner preconditioner, BlockMatrix inertia);

    /** Zeroes the entries of a residual whose equations have been replaced by conditions that boundaries impose. */
    void clearImposed(double[] residual);

    /**
     * Assembles the Jacobian of first-order upwind fluxes, whose diagonal dominates as sweeps need it to. A block-diagonal
     * matrix gets each volume's own block alone.
     *
     * @param scalar whether the flux is split by its spectral radius, in place of the problem's own
     */
    void linearizeUpwind(double[] state, boolean scalar, BlockMatrix matrix);

    /** How many times as much as first-order fluxes the scheme's own damp the shortest waves, where that is above one. */
    default double excessDissipation() {
        return 1;
    }

    /** Prepares for sweeps on the flux of {@link #linearizeUpwind}. */
    Wavefronts wavefronts(boolean scalar);

    /** Prepares for products with the Jacobian of the second-order fluxes. */
    FaceJacobians faceJacobians();

    /** Removes a share of each owned volume's excess of total enthalpy over the free stream's. */
    void dampEnthalpy(double[] state, double share);

    /** The same equations on coarser volumes, to first order. It shares this problem's stream and time derivative. */
    MarchingProblem coarsened(Subdomain part);

    /** Gives each owned volume's eddy viscosity, as of the last residual. */
    void readEddyViscosity(double[] values);

    /** Sets each local volume's eddy viscosity, in a {@link #coarsened} problem, for a model that takes it from gradients. */
    void holdEddyViscosity(double[] values);

    /** What the time derivative acts on, in each owned equation. */
    double[] contents(double[] state);

    /** Adds {@code rate·contents − past} to the equations as their time derivative. A rate of zero makes them steady. */
    void setTimeDerivative(double rate, double[] past);
}
