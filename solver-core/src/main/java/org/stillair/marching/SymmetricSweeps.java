package org.stillair.marching;

import java.util.function.IntConsumer;
import org.stillair.linear.BlockMatrix;

/**
 * One forward and one backward Gauss–Seidel sweep that store only each volume's own block. Each volume moves in turn,
 * against the fluxes from its neighbours' latest states.
 *
 * <p>On fluxes that are split by their spectral radius this is the LU-SGS scheme of Jameson and Yoon (1987). On the
 * scheme's own, whose blocks are the sums of |A|, it is the nonlinear SGS of Jameson and Caughey (2001). The
 * second-order part of the fluxes is held through both sweeps, which spares a residual.
 */
final class SymmetricSweeps implements Relaxation {
    private final Level level;
    private final boolean scalar;
    private final Wavefronts wavefronts;
    private final PointInverse inverse;
    private final BlockMatrix inertia;
    private final double[] rows;

    /** See {@link MarchingProblem#linearizeUpwind} for {@code scalar}. */
    SymmetricSweeps(Level level, boolean scalar) {
        this.level = level;
        this.scalar = scalar;
        wavefronts = level.problem().wavefronts(scalar);
        inverse = new PointInverse(level.problem());
        inertia = PointInverse.diagonalOf(level.system());
        rows = new double[level.system().length()];
    }

    @Override
    public void refresh(double cfl) {
        level.problem().linearizeUpwind(level.state(), scalar, inverse.blocks());
        level.problem().inertia(level.state(), inertia);
        float[] values = inverse.blocks().values();
        for (int i = 0; i < values.length; i++) {
            values[i] += (float) (inertia.values()[i] / cfl);
        }
        inverse.invert(rows);
    }

    @Override
    public void solve(double[] residual, double[] update) {
        System.arraycopy(residual, 0, rows, 0, rows.length);
        IntConsumer relax = volume -> inverse.relax(volume, rows, update);
        wavefronts.sweep(level.state(), true, rows, update, relax);
        wavefronts.sweep(level.state(), false, rows, update, relax);
    }
}
