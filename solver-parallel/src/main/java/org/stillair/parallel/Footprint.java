package org.stillair.parallel;

import org.stillair.linear.Fgmres;
import org.stillair.parallel.coupled.CoupledFlow;
import org.stillair.setup.Flow;
import org.stillair.steady.NewtonKrylov;
import org.stillair.steady.SolverSettings;

/** How much memory a solve takes on so many volumes and faces. */
public record Footprint(long volumes, long faces, int dimension, Flow flow, SolverSettings settings) {
    /** States, residuals and updates in double precision, with work vectors in single counted as halves. */
    private static final int VECTORS = 15;

    /** Geometry, derived values, gradients and the cells for the output. */
    private static final int BYTES_PER_VOLUME = 760;

    /** Geometry, gradient weights and matrix patterns. */
    private static final int BYTES_PER_FACE = 260;

    /** A scalar matrix's value and the patterns that locate it. */
    private static final int BYTES_PER_ENTRY = 20;

    private static final double WITH_COARSE_LEVELS = 1.6;

    /** Roughly the most bytes, when a linear solve uses all its Krylov steps. */
    public long bytes() {
        return bytes(settings.preconditioner() == SolverSettings.Preconditioning.SCHUR_GMRES);
    }

    /** The same once the sweeps of {@code schur} have diverged, and GMRES has taken their place. Few solves come to that. */
    public long bytesAfterFallBack() {
        return settings.preconditioner() == SolverSettings.Preconditioning.SCHUR ? bytes(true) : bytes();
    }

    /** A preconditioner that is {@code flexible} has every one of its results kept. */
    private long bytes(boolean flexible) {
        return switch (flow.equations()) {
            case POTENTIAL -> ofPotential();
            // The Euler region is not known yet. It seldom has much more than half of the volumes.
            case EULER_POTENTIAL ->
                ofPotential() / 2 + 2 * ofBlocks(CoupledFlow.eulerUnknowns(dimension), flexible) / 3;
            case EULER, NAVIER_STOKES, RANS -> ofBlocks(flow.unknowns(dimension), flexible);
        };
    }

    private long ofBlocks(long unknowns, boolean flexible) {
        SolverSettings.Method method = settings.method();
        long blocks =
                switch (method) {
                    case NEWTON_KRYLOV, BACKWARD_EULER, RK_SGS -> 3 * volumes + 2 * faces;
                    case ADI -> (3 + 3 * dimension) * volumes + 2 * faces;
                    case RUNGE_KUTTA, LU_SGS, SGS -> 3 * volumes;
                };
        long bytes = Float.BYTES * unknowns * unknowns * blocks
                + unknowns * volumes * VECTORS * Double.BYTES
                + BYTES_PER_VOLUME * volumes
                + BYTES_PER_FACE * faces;
        if (method == SolverSettings.Method.NEWTON_KRYLOV || method == SolverSettings.Method.BACKWARD_EULER) {
            // Each row of the upper triangle has one more block, which refines its strongest.
            long factored = (1 + settings.fill()) * 2 * faces + volumes;
            long triangles = (unknowns + 1) / 2 * unknowns * Integer.BYTES * factored;
            int krylov = NewtonKrylov.KRYLOV_STEPS + (flexible ? NewtonKrylov.KRYLOV_STEPS : Fgmres.KEPT_WHEN_LINEAR);
            bytes += triangles + unknowns * volumes * krylov * Float.BYTES;
        }
        return settings.marching().levels() > 1 ? (long) (WITH_COARSE_LEVELS * bytes) : bytes;
    }

    /** The matrix reaches two layers, which hold three times the neighbours in a plane and about five in space. */
    private long ofPotential() {
        long entries = (2L * dimension - 1) * 2 * faces;
        long vectors = 2L * NewtonKrylov.KRYLOV_STEPS * Float.BYTES + VECTORS * Double.BYTES;
        return entries * (BYTES_PER_ENTRY + 2L * Integer.BYTES * Math.max(1, settings.fill()))
                + volumes * (vectors + BYTES_PER_VOLUME / 2)
                + faces * BYTES_PER_FACE * 2 / 3;
    }
}
