package org.stillair.marching;

import java.util.Arrays;
import org.stillair.comm.HaloExchange;
import org.stillair.linear.BlockInverse;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.Preconditioner;

/** Point-block Gauss–Seidel sweeps from a zero guess, forward and back in turn. Ranks trade their rims between sweeps. */
final class GaussSeidel implements Preconditioner {
    private final Distribution system;
    private final int sweeps;
    private final BlockKernels kernels;
    private final HaloExchange halo;
    private final BlockInverse inverter;
    private final BlockMatrix inverses;
    private final float[] sums;
    private BlockMatrix matrix;

    GaussSeidel(Distribution system, int sweeps, BlockKernels kernels) {
        this.system = system;
        this.sweeps = sweeps;
        this.kernels = kernels;
        halo = system.communicator().exchange(system.firstLayer(), system.size());
        inverter = new BlockInverse(system.size());
        inverses = PointInverse.diagonalOf(system);
        matrix = inverses;
        sums = new float[system.length()];
    }

    /** Keeps the matrix, of which it reads only the neighbours' blocks from then on. */
    @Override
    public void update(BlockMatrix updated) {
        matrix = updated;
        for (int row = 0; row < system.owned(); row++) {
            inverter.invert(matrix.values(), matrix.rowOffset(row), inverses.values(), inverses.offset(row));
        }
    }

    @Override
    public void apply(float[] x, float[] y) {
        Arrays.fill(y, 0);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            if (sweep > 0) {
                halo.refresh(y);
            }
            for (int k = 0; k < system.owned(); k++) {
                relax(sweep % 2 == 0 ? k : system.owned() - 1 - k, x, y);
            }
        }
    }

    @Override
    public boolean varies() {
        return false;
    }

    private void relax(int row, float[] x, float[] y) {
        int first = row * system.size();
        int end = first + system.size();
        for (int i = first; i < end; i++) {
            y[i] = 0;
            sums[i] = 0;
        }
        kernels.accumulate(matrix, row, row + 1, y, sums);
        for (int i = first; i < end; i++) {
            sums[i] = x[i] - sums[i];
        }
        kernels.accumulate(inverses, row, row + 1, sums, y);
    }
}
