package org.stillair.parallel;

import org.stillair.linear.Fgmres;
import org.stillair.setup.Flow;
import org.stillair.steady.NewtonKrylov;
import org.stillair.steady.SolverSettings;

/** How much memory a solve takes. */
public final class Footprint {
    /** States, residuals and updates in double precision, with work vectors in single counted as halves. */
    private static final int VECTORS = 15;

    /** Geometry, derived values, gradients and the cells for the output. */
    private static final int BYTES_PER_VOLUME = 760;

    /** Geometry, gradient weights and matrix patterns. */
    private static final int BYTES_PER_FACE = 260;

    private Footprint() {}

    /** Roughly the most bytes that so many volumes and faces take, when a linear solve uses all its Krylov steps. */
    public static long of(long volumes, long faces, int dimension, Flow flow, SolverSettings settings) {
        long unknowns = flow.unknowns(dimension);
        long blocks = volumes + 2 * faces;
        long matrices = Float.BYTES * unknowns * unknowns * (2 * volumes + blocks);
        long triangles = (unknowns + 1) / 2 * unknowns * Integer.BYTES * (1 + settings.fill()) * 2 * faces;
        boolean flexible = settings.preconditioner() == SolverSettings.Preconditioning.SCHUR_GMRES;
        int krylov = NewtonKrylov.KRYLOV_STEPS + (flexible ? NewtonKrylov.KRYLOV_STEPS : Fgmres.KEPT_WHEN_LINEAR);
        long vectors = unknowns * volumes * ((long) krylov * Float.BYTES + VECTORS * Double.BYTES);
        return matrices + triangles + vectors + BYTES_PER_VOLUME * volumes + BYTES_PER_FACE * faces;
    }
}
