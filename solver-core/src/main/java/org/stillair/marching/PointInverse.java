package org.stillair.marching;

import org.stillair.linear.BlockInverse;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.Sparsity;

/** The inverse of a block-diagonal matrix, which leaves alone what boundaries impose. */
final class PointInverse {
    private final MarchingProblem problem;
    private final int size;
    private final int owned;
    private final BlockInverse inverter;
    private final BlockMatrix blocks;

    PointInverse(MarchingProblem problem) {
        this.problem = problem;
        size = problem.distribution().size();
        owned = problem.distribution().owned();
        inverter = new BlockInverse(size);
        blocks = diagonalOf(problem.distribution());
    }

    static BlockMatrix diagonalOf(Distribution system) {
        return BlockMatrix.zero(Sparsity.diagonal(system.graph().size()), system.size());
    }

    /** The matrix, for the caller to fill; after {@link #invert}, its inverse. */
    BlockMatrix blocks() {
        return blocks;
    }

    /**
     * Inverts in place.
     *
     * @param scratch a vector with its halo
     */
    void invert(double[] scratch) {
        float[] values = blocks.values();
        for (int volume = 0; volume < owned; volume++) {
            inverter.invert(values, blocks.offset(volume), values, blocks.offset(volume));
        }
        // Each row of the inverse is cleared like a residual, so that it ignores fluxes in the equations replaced.
        for (int row = 0; row < size; row++) {
            for (int i = 0; i < owned * size; i++) {
                scratch[i] = values[i * size + row];
            }
            problem.clearImposed(scratch);
            for (int i = 0; i < owned * size; i++) {
                values[i * size + row] = (float) scratch[i];
            }
        }
    }

    /** Sets a volume's update to the one that removes its residual. */
    void relax(int volume, double[] residual, double[] update) {
        float[] values = blocks.values();
        int at = volume * size;
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int column = 0; column < size; column++) {
                sum -= values[(at + column) * size + row] * residual[at + column];
            }
            update[at + row] = sum;
        }
    }
}
