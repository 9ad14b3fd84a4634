package org.stillair.parallel.preconditioner;

import org.stillair.linear.BlockJacobi;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.Distribution;
import org.stillair.linear.Equilibration;
import org.stillair.linear.InnerSolver;
import org.stillair.linear.Preconditioner;
import org.stillair.steady.SolverSettings;

/** The register of preconditioners. */
public final class Preconditioners {
    /** Even, or the series would cancel on a mode that changes its sign from block to block. */
    private static final int SWEEPS = 4;

    private static final int GMRES_STEPS = 5;
    private static final double GMRES_TOLERANCE = 0.1;

    private Preconditioners() {}

    public static Preconditioner of(SolverSettings settings, Distribution system, BlockKernels kernels) {
        InnerSolver.Factory gmres = InnerSolver.gmres(GMRES_STEPS, GMRES_TOLERANCE, system.communicator(), kernels);
        InnerSolver.Factory sweeps = InnerSolver.richardsonOr(gmres, SWEEPS, system.communicator());
        return switch (settings.preconditioner()) {
            case SCHUR -> new ApproximateSchur(system, settings.fill(), sweeps, kernels);
            case SCHUR_GMRES -> new ApproximateSchur(system, settings.fill(), gmres, kernels);
            case SCHWARZ -> new AdditiveSchwarz(system, settings.fill(), kernels);
            case JACOBI -> new BlockJacobi(system, kernels);
            case NONE -> new Equilibration(system);
        };
    }
}
